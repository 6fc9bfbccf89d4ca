import type { ReactNode } from 'react';
import { describeProblem, type Problem } from '../../src/engine/problem.ts';
import type { OutputEntry } from '../../src/engine/run/console.ts';

interface Props {
  entries: OutputEntry[];
  problem?: Problem;
  placeholder?: string;
}

/** Neighbors of one level share an element, so that long output stays cheap to draw. */
function grouped(entries: OutputEntry[]): OutputEntry[] {
  const groups: OutputEntry[] = [];
  for (const { level, text } of entries) {
    const last = groups.at(-1);
    if (last?.level === level) last.text += `\n${text}`;
    else groups.push({ level, text });
  }
  return groups;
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
      {grouped(entries).map(({ level, text }, index) => (
        <pre key={index} className={level}>
          {text}
        </pre>
      ))}
      {problem && <p className="problem">{describeProblem(problem)}</p>}
    </div>
  );
}
