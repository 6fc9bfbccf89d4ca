import type { ReactNode } from 'react';
import { describeProblem, type Problem } from '../../src/engine/problem.ts';
import type { OutputEntry } from '../../src/engine/run/console.ts';
import { joined } from '../../src/engine/run/output.ts';

interface Props {
  entries: OutputEntry[];
  problem?: Problem;
  placeholder?: string;
}

export function Output({ entries, problem, placeholder }: Props): ReactNode {
  return (
    <div
      className="output scrolls"
      role="log"
      aria-label="Output"
      tabIndex={0}
      data-placeholder={placeholder}
    >
      {joined(entries).map(({ level, text }, index) => (
        <pre key={index} className={level}>
          {text}
        </pre>
      ))}
      {problem && <p className="problem">{describeProblem(problem)}</p>}
    </div>
  );
}
