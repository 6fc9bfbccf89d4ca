import { useState, type ReactNode } from 'react';
import { answered } from '../../src/storage/review.ts';
import {
  answerFor,
  chosenOption,
  fits,
  judge,
  type Judgment,
  type Question,
} from '../../src/tasks/question.ts';
import { answers } from '../../src/storage/work.ts';
import { Button } from '../common/Button.tsx';
import { Html } from '../common/Html.tsx';
import { PLAIN_TYPING } from '../common/plain-typing.ts';
import { StorageWarning } from '../common/StorageWarning.tsx';
import { useIsLive, useStored } from '../common/use-stored.ts';
import { Stage } from '../figure/Stage.tsx';
import { loadRunner } from '../workbench/use-job.ts';
import { LineSorter } from './LineSorter.tsx';

interface Props {
  id: string;
  question: Question;
  /** In a review, the earlier answer is not shown. */
  isReview?: boolean;
}

export function QuestionView({ id, question, isReview }: Props): ReactNode {
  const saved = useStored(() => (isReview ? undefined : answers.get(id)?.answer));
  const isLive = useIsLive();
  const [typed, setTyped] = useState<string>();
  const [judgment, setJudgment] = useState<Judgment>();
  const [isRevealed, setIsRevealed] = useState(false);
  const start = question.kind === 'order' ? question.lines.join('\n') : '';
  const answer = typed ?? (saved !== undefined && fits(question, saved) ? saved : start);
  const chosen = question.kind === 'choice' ? chosenOption(question, answer) : undefined;
  const isExplained = isRevealed || judgment?.isRight === true;

  const change = (next: string): void => {
    setTyped(next);
    setJudgment(undefined);
  };
  const submit = async (): Promise<void> => {
    const result = await judge(question, answer, async (source) => (await loadRunner()).runCode(source));
    answers.set(id, answered(answers.get(id), answer, result.isRight, Date.now()));
    setJudgment(result);
  };
  const whyHtml = question.kind === 'choice' ? judgment && chosen?.whyHtml : isExplained && question.whyHtml;

  return (
    <form
      className="question"
      onSubmit={(event) => {
        event.preventDefault();
        if (answer.trim() !== '') void submit();
      }}
    >
      {question.kind === 'next' && (
        <>
          <Stage frames={question.frames.wide} index={Number(isExplained)} only="wide" />
          <Stage frames={question.frames.narrow} index={Number(isExplained)} only="narrow" />
          <p className="caption">{question.frames.wide[Number(isExplained)].caption}</p>
        </>
      )}
      <fieldset className="prompt" disabled={!isLive}>
        <Html html={question.promptHtml} />
        {'codeHtml' in question && question.codeHtml && <Html className="listing" html={question.codeHtml} />}
        {question.kind === 'choice' &&
          question.options.map((option) => (
            <label key={option.key} className="option">
              <input
                type="radio"
                name={id}
                checked={option === chosen}
                onChange={() => change(answerFor(option))}
              />
              <Html as="span" html={option.html} />
            </label>
          ))}
        {question.kind === 'order' && (
          <LineSorter lines={answer.split('\n')} onChange={(lines) => change(lines.join('\n'))} />
        )}
        {(question.kind === 'predict' || question.kind === 'next') && (
          <label className="field">
            Your answer
            {question.kind === 'predict' ? (
              <textarea
                {...PLAIN_TYPING}
                rows={2}
                value={answer}
                onChange={(event) => change(event.target.value)}
              />
            ) : (
              <input {...PLAIN_TYPING} value={answer} onChange={(event) => change(event.target.value)} />
            )}
          </label>
        )}
        <div className="button-row controls">
          <Button type="submit" icon="check" look="primary" disabled={answer.trim() === ''}>
            Check
          </Button>
          {judgment && !isExplained && question.kind !== 'choice' && (
            <Button look="quiet" data-solution onClick={() => setIsRevealed(true)}>
              Show the answer
            </Button>
          )}
        </div>
      </fieldset>
      <div
        className="verdict"
        data-outcome={judgment && (judgment.isRight ? 'passed' : 'wrong')}
        role="status"
      >
        {judgment && <p>{judgment.isRight ? 'Passed.' : `Not yet. ${judgment.detail ?? ''}`}</p>}
        {isRevealed && question.kind !== 'choice' && (
          <pre>{question.kind === 'order' ? question.solution.join('\n') : question.key}</pre>
        )}
        {whyHtml && <Html html={whyHtml} />}
      </div>
      {judgment && <StorageWarning />}
    </form>
  );
}
