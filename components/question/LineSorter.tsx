import { useRef, useState, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { indentsOf } from '../../src/tasks/question.ts';
import { Button } from '../common/Button.tsx';

/** Buttons rather than dragging, so that keys and fingers work alike. */
export function LineSorter({
  lines,
  onChange,
}: {
  lines: string[];
  onChange(lines: string[]): void;
}): ReactNode {
  const list = useRef<HTMLOListElement>(null);
  const [announcement, setAnnouncement] = useState('');
  const indents = indentsOf(lines);
  const move = (from: number, step: 1 | -1): void => {
    const to = from + step;
    flushSync(() => onChange(lines.with(from, lines[to]).with(to, lines[from])));
    list.current?.children[to].querySelectorAll('button')[step < 0 ? 0 : 1].focus();
    setAnnouncement(`Now line ${to + 1} of ${lines.length}.`);
  };
  return (
    <>
      <ol className="line-sorter" ref={list}>
        {lines.map((line, index) => (
          <li key={index}>
            <code style={{ paddingLeft: `${indents[index] * 2}ch` }}>{line}</code>
            <Button
              icon="up"
              look="quiet"
              label={`Move up: ${line}`}
              disabled={index === 0}
              onClick={() => move(index, -1)}
            />
            <Button
              icon="down"
              look="quiet"
              label={`Move down: ${line}`}
              disabled={index === lines.length - 1}
              onClick={() => move(index, 1)}
            />
          </li>
        ))}
      </ol>
      <span className="visually-hidden" aria-live="polite">
        {announcement}
      </span>
    </>
  );
}
