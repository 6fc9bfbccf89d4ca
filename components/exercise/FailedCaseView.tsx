import type { ReactNode } from 'react';
import type { FailedCase } from '../../src/engine/grade/verdict.ts';

export function FailedCaseView({ input, expected, actual }: FailedCase): ReactNode {
  const rows = Object.entries({ Input: input, Expected: expected, Actual: actual }).filter(
    ([, text]) => text !== undefined,
  );
  return (
    <dl className="failed-case">
      {rows.map(([name, text]) => (
        <div key={name}>
          <dt>{name}</dt>
          <dd>
            <code>{text}</code>
          </dd>
        </div>
      ))}
    </dl>
  );
}
