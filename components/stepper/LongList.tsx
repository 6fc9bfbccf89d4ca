import { useId, useLayoutEffect, useRef, useState, type KeyboardEvent, type ReactNode } from 'react';
import { clamp } from '../../src/drawing/shapes.ts';
import { shiftToShow } from '../../src/stepping/view/fit.ts';
import { useSize } from './use-size.ts';

const ROW_HEIGHT = 24;
/** Rows drawn beyond each edge, so that scrolling shows no gap. */
const SPARE_ROWS = 4;

interface Props {
  label: string;
  count: number;
  /** -1 for none. */
  selected: number;
  onSelect(index: number): void;
  row(index: number): ReactNode;
}

/** A list to choose from, of any length: only the rows in view are drawn. */
export function LongList({ label, count, selected, onSelect, row }: Props): ReactNode {
  const id = useId();
  const box = useRef<HTMLDivElement>(null);
  const height = useSize(box)?.height ?? 0;
  const [top, setTop] = useState(0);
  useLayoutEffect(() => {
    const list = box.current as HTMLElement;
    const start = Math.max(0, selected) * ROW_HEIGHT;
    const around = height >= 3 * ROW_HEIGHT ? ROW_HEIGHT : 0;
    list.scrollTop += shiftToShow(
      { start: start - around, end: start + ROW_HEIGHT + around },
      { start: list.scrollTop, end: list.scrollTop + height },
    );
    setTop(list.scrollTop);
  }, [selected, count, height]);

  const onKeyDown = (event: KeyboardEvent): void => {
    const by = { ArrowDown: 1, ArrowUp: -1, PageDown: 10, PageUp: -10, End: count, Home: -count }[event.key];
    if (!by) return;
    event.preventDefault();
    onSelect(clamp(selected + by, 0, count - 1));
  };
  const first = Math.max(0, Math.floor(top / ROW_HEIGHT) - SPARE_ROWS);
  const end = Math.min(count, Math.ceil((top + height) / ROW_HEIGHT) + SPARE_ROWS);
  const shown = Array.from({ length: end - first }, (_, at) => first + at);
  return (
    <div
      className="long-list scrolls"
      ref={box}
      role="listbox"
      tabIndex={0}
      aria-label={label}
      aria-activedescendant={shown.includes(selected) ? `${id}${selected}` : undefined}
      onScroll={(event) => setTop(event.currentTarget.scrollTop)}
      onKeyDown={onKeyDown}
    >
      <div style={{ height: count * ROW_HEIGHT, paddingTop: Math.min(first, count) * ROW_HEIGHT }}>
        {shown.map((index) => (
          <div
            key={index}
            id={`${id}${index}`}
            role="option"
            aria-selected={index === selected}
            aria-posinset={index + 1}
            aria-setsize={count}
            style={{ height: ROW_HEIGHT }}
            onClick={() => onSelect(index)}
          >
            {row(index)}
          </div>
        ))}
      </div>
    </div>
  );
}
