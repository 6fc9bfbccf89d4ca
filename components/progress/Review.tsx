import { useState, type ReactNode } from 'react';
import type { Assignable, Catalog } from '../../src/classroom/catalog.ts';
import { REVIEW_DAYS } from '../../src/storage/review.ts';
import { answers } from '../../src/storage/work.ts';
import { Button } from '../common/Button.tsx';
import { useTask } from '../common/use-task.ts';
import { QuestionView } from '../question/QuestionView.tsx';

function ReviewCard({ id, title, url }: Assignable): ReactNode {
  const task = useTask(id);
  return (
    <div className="card">
      <div className="card-head">
        <span className="card-kind">Review</span>
        <a className="card-title" href={url}>
          {title}
        </a>
      </div>
      {typeof task === 'string' ? (
        <p className="prompt">{task}</p>
      ) : (
        task.kind === 'question' && <QuestionView id={id} question={task.question} isReview />
      )}
    </div>
  );
}

/** Missed questions, brought back one at a time as they fall due. */
export function Review({ catalog }: { catalog: Catalog }): ReactNode {
  // Fixed for the round, so that an answered question stays to show its explanation.
  const [round, setRound] = useState<Assignable[]>([]);
  const waiting = Object.entries(answers.all())
    .flatMap(([id, { review }]) => {
      const item = catalog.get(id);
      return item && review ? { item, due: review.due } : [];
    })
    .sort((a, b) => a.due - b.due);
  const due = waiting.filter((each) => each.due <= Date.now());

  if (round.length > 0) {
    return (
      <>
        <ReviewCard key={round[0].id} {...round[0]} />
        <Button onClick={() => setRound(round.slice(1))}>
          {round.length > 1 ? `Next question (${round.length - 1} left)` : 'End the review'}
        </Button>
      </>
    );
  }
  if (waiting.length === 0)
    return (
      <p>{`Nothing to review. A question that you miss comes back here after ${REVIEW_DAYS.join(', then ')} days.`}</p>
    );
  return (
    <>
      <p>
        {due.length > 0
          ? `Missed questions that are due: ${due.length}.`
          : `Missed questions: ${waiting.length}. The next is due on ${new Date(waiting[0].due).toLocaleDateString('en-US', { dateStyle: 'long' })}.`}
      </p>
      <Button
        look="primary"
        onClick={() => setRound((due.length > 0 ? due : waiting).map(({ item }) => item))}
      >
        {due.length > 0 ? 'Start the review' : 'Practice them early'}
      </Button>
    </>
  );
}
