import { useLayoutEffect, useMemo, useRef, useState, type ReactNode } from 'react';
import type { Labels } from '../../src/scene/labels.ts';
import type { Spot } from '../../src/stepping/stop.ts';
import { isSameSpot } from '../../src/stepping/view/timeline.ts';
import { variablesOf } from '../../src/stepping/view/variables.ts';
import { showWithin } from './scrolling.ts';
import type { Whereabouts } from './use-position.ts';
import { VariableRow } from './VariableRow.tsx';

interface Props {
  where: Whereabouts;
  labels: Labels;
  chosen?: Spot;
  onChoose(spot: Spot): void;
}

export function Variables({ where: { tour, stop, call }, labels, chosen, onChoose }: Props): ReactNode {
  const { trace } = tour;
  const [open, setOpen] = useState<ReadonlySet<string>>(new Set());
  const groups = useMemo(
    () => variablesOf({ trace, labels, stop, call, open }),
    [trace, labels, stop, call, open],
  );
  const box = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const pane = box.current;
    // A reader who has opened a value is watching it, so the list stays put.
    if (!pane || pane.querySelector('[aria-expanded="true"]')) return;
    const changed = pane.querySelector('[data-tone]');
    if (changed) showWithin(pane, changed, changed, 24);
  }, [stop, call]);

  const toggle = (path: string): void =>
    setOpen(new Set(open.has(path) ? [...open].filter((each) => each !== path) : [...open, path]));
  return (
    <div className="stepper-variables">
      <div className="pane-head">
        <b>Variables</b>
        <span className="pane-note">choose one for its history</span>
      </div>
      <div className="scrolls" ref={box} tabIndex={0} role="group" aria-label="Variables">
        {groups.length === 0 && <p className="pane-empty">None yet.</p>}
        {groups.map(({ title, rows }, at) => (
          <div key={groups.length - at}>
            {title && <p className="scope-title">{title}</p>}
            <ul aria-label={title}>
              {rows.map((row) => (
                <VariableRow
                  key={row.path}
                  row={row}
                  isChosen={isSameSpot(row.spot, chosen)}
                  onToggle={() => toggle(row.path)}
                  onChoose={onChoose}
                />
              ))}
            </ul>
          </div>
        ))}
      </div>
    </div>
  );
}
