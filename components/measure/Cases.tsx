import type { ReactNode } from 'react';
import { bigO, type Growth } from '../../src/engine/measure/growth.ts';
import type { Case, Finding } from '../../src/engine/measure/report.ts';
import { Button } from '../common/Button.tsx';

interface Stepping {
  onStepThrough(replay: string): void;
}

export function MainCase({
  title,
  found,
  onStepThrough,
}: Stepping & { title: string; found: Case }): ReactNode {
  const { input, sample, replay } = found;
  return (
    <div className="case">
      <div>
        <p>
          <b>{`${title}:`}</b> {input}
        </p>
        <code className="sample">{sample}</code>
      </div>
      {replay && (
        <Button icon="steps" onClick={() => onStepThrough(replay)}>
          Step through this input
        </Button>
      )}
    </div>
  );
}

/** The typical and best cases, and the input that needs the most space. */
export function OtherCases({ finding, onStepThrough }: Stepping & { finding: Finding }): ReactNode {
  const { typical, best, space } = finding;
  const rowOf = (title: string, found: Case | undefined, growth: Growth | undefined): ReactNode => {
    if (!found) return undefined;
    const { input, sample, replay } = found;
    return (
      <li>
        <p>
          <b>{`${title}: ${bigO(growth)}`}</b>
          {`, on ${input}`}
        </p>
        <code className="sample">{sample}</code>{' '}
        {replay && (
          <button
            type="button"
            className="link"
            aria-label={`Step through the ${title.toLowerCase()}`}
            onClick={() => onStepThrough(replay)}
          >
            Step through
          </button>
        )}
      </li>
    );
  };
  if (!(typical ?? best ?? space?.case)) return undefined;
  return (
    <ul className="other-cases">
      {rowOf('Typical case', typical, typical?.series.time)}
      {rowOf('Best case', best, best?.series.time)}
      {rowOf('Worst case for space', space?.case, space?.growth)}
    </ul>
  );
}
