import type { ReactNode } from 'react';
import { PLAIN_TYPING } from '../common/plain-typing.ts';
import { useIsLive } from '../common/use-stored.ts';
import type { Sampling } from './use-sample.ts';

const MOST_ROWS = 4;

export function SampleField({ choices, chosen, note, choose, edit }: Sampling): ReactNode {
  const isLive = useIsLive();
  const { code } = choices[chosen];
  return (
    <div className="sample-field controls" data-unused={note ? '' : undefined}>
      <div>
        <span aria-hidden="true">Sample call</span>
        <select
          aria-label="Sample case"
          disabled={!isLive}
          value={chosen}
          onChange={(event) => choose(Number(event.target.value))}
        >
          {choices.map(({ name }, index) => (
            <option key={index} value={index}>
              {name}
            </option>
          ))}
        </select>
        <small aria-live="polite">{note || 'For Run and Step through. Check tries its own cases.'}</small>
      </div>
      <textarea
        aria-label="Sample call"
        rows={Math.min(code.split('\n').length, MOST_ROWS)}
        readOnly={!isLive}
        value={code}
        onChange={(event) => edit(event.target.value)}
        {...PLAIN_TYPING}
      />
    </div>
  );
}
