import { useEffect, useState, type ReactNode } from 'react';
import { DIFFICULTIES, sectionsOf } from '../../src/book/model.ts';
import { drawRound, rounds } from '../../src/storage/practice-round.ts';
import { plural } from '../../src/text/plural.ts';
import { passes } from '../../src/storage/work.ts';
import { Button } from '../common/Button.tsx';
import { useBook } from '../common/use-book.ts';
import { useSavedWork } from '../common/use-stored.ts';

const LENGTHS = [20, 45, 60];

function Countdown({ endsAt }: { endsAt: number }): ReactNode {
  const [now, setNow] = useState(Date.now);
  useEffect(() => {
    const timer = setInterval(() => setNow(Date.now()), 500);
    return () => clearInterval(timer);
  }, []);
  const seconds = Math.ceil((endsAt - now) / 1000);
  return (
    <>
      {seconds > 0 && (
        <b
          className="countdown"
          role="timer"
        >{`${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, '0')}`}</b>
      )}
      <p role="status">
        {seconds <= 0 && 'Time is up. Say aloud what you would do next, then finish at your own pace.'}
      </p>
    </>
  );
}

export function PracticeRound(): ReactNode {
  const loaded = useBook();
  const [minutes, setMinutes] = useState(45);
  const [difficulty, setDifficulty] = useState('any');
  const [summary, setSummary] = useState('');
  const round = useSavedWork() ? rounds.get('current') : undefined;
  const exercises =
    typeof loaded === 'string' ? [] : sectionsOf(loaded.book).flatMap((section) => section.exercises);
  const start = (): void =>
    rounds.set(
      'current',
      drawRound(
        exercises.filter((each) => ['any', each.difficulty].includes(difficulty)),
        minutes,
        Date.now(),
      ),
    );

  if (!round) {
    return (
      <div className="prompt button-row">
        <label className="field">
          Length
          <select value={minutes} onChange={({ target }) => setMinutes(Number(target.value))}>
            {LENGTHS.map((each) => (
              <option key={each} value={each}>{`${each} minutes`}</option>
            ))}
          </select>
        </label>
        <label className="field">
          Difficulty
          <select value={difficulty} onChange={({ target }) => setDifficulty(target.value)}>
            {['any', ...DIFFICULTIES].map((each) => (
              <option key={each}>{each}</option>
            ))}
          </select>
        </label>
        <Button look="primary" disabled={exercises.length === 0} onClick={start}>
          Start a round
        </Button>
        <p role="status">{summary}</p>
      </div>
    );
  }
  const end = (): void => {
    const times = round.ids.map((id) => passes.get(id)?.at ?? 0);
    const solved = times.filter((at) => at >= round.startedAt && at <= round.endsAt).length;
    setSummary(
      `You solved ${solved} of ${plural(round.ids.length, 'problem')} in time. Your drafts are saved.`,
    );
    rounds.delete('current');
  };
  return (
    <div className="prompt tool">
      <Countdown endsAt={round.endsAt} />
      <p>Each problem opens alone in a new tab, without the section that would give its technique away.</p>
      <ol className="rows">
        {exercises
          .filter(({ id }) => round.ids.includes(id))
          .map(({ id, title, url, difficulty: level }) => {
            const at = passes.get(id)?.at ?? 0;
            return (
              <li key={id}>
                <div>
                  <a href={url.replace('#', '?embed=')} target="_blank">
                    {title}
                  </a>
                </div>
                {at >= round.startedAt && (
                  <span className="solved-mark">{at <= round.endsAt ? 'Solved in time' : 'Solved'}</span>
                )}
                <span className="tag">{level}</span>
              </li>
            );
          })}
      </ol>
      <Button onClick={end}>End the round</Button>
    </div>
  );
}
