import { useLayoutEffect, useRef, type KeyboardEvent, type ReactNode } from 'react';
import type { CodeMarks, Stretch } from '../../src/stepping/view/code.ts';
import { CodeLine } from './CodeLine.tsx';
import { commandOf } from './keys.ts';
import { isMostlyInView, showWithin } from './scrolling.ts';
import { linesOf } from './source-lines.ts';
import { useSize } from './use-size.ts';

/** How much code stays in view on each side of the line, in pixels. */
const CONTEXT = 48;

interface Props extends CodeMarks {
  file: string;
  source: string;
  step: number;
  counts?: Map<number, number>;
  idle?: Set<number>;
  breakpoints: Set<number>;
  onToggle(line: number): void;
}

const lineOf = (target: EventTarget): number => Number((target as HTMLElement).dataset.line);

export function Listing(props: Props): ReactNode {
  const { file, source, step, counts, idle, breakpoints, onToggle } = props;
  const [ran, waiting] = [props.ran, props.waiting].map((each) => (each?.file === file ? each : undefined));
  const lines = linesOf(source);
  const box = useRef<HTMLDivElement>(null);
  const size = useSize(box);
  const { line = 0, lastLine = 0 } = (props.ran ? ran : waiting) ?? {};
  useLayoutEffect(() => {
    const rows = box.current?.children;
    if (box.current && rows?.[line - 1]) {
      // After a leap, the line goes in the middle.
      const margin = isMostlyInView(box.current, rows[line - 1]) ? CONTEXT : Infinity;
      showWithin(box.current, rows[line - 1], rows[lastLine - 1], margin);
    }
  }, [line, lastLine, step, size]);

  // The code is one tab stop, and the arrows lead from line to line.
  const onKeyDown = (event: KeyboardEvent): void => {
    const focused = lineOf(event.target);
    const by = { ArrowDown: 1, ArrowUp: -1, PageDown: 10, PageUp: -10 }[event.key];
    if (by) {
      const next = Math.max(1, Math.min(lines.length, focused ? focused + by : line));
      box.current?.querySelector<HTMLElement>(`[data-line="${next}"]`)?.focus();
    } else if (focused && commandOf(event) === 'breakpoint') onToggle(focused);
    else return;
    event.preventDefault();
  };
  const covers = (stretch: Stretch | undefined, each: number): boolean =>
    stretch !== undefined && stretch.line <= each && each <= stretch.lastLine;
  return (
    <div
      className="code-window stepper-listing scrolls"
      ref={box}
      tabIndex={0}
      role="group"
      aria-label={`Code of ${file}`}
      aria-description="The up and down arrows pick a line, and Enter sets a breakpoint on it."
      onKeyDown={onKeyDown}
      onClick={({ target }) => lineOf(target) && onToggle(lineOf(target))}
    >
      {lines.map(({ parts, indent }, at) => (
        <CodeLine
          key={at}
          line={at + 1}
          parts={parts}
          indent={indent}
          count={counts?.get(at + 1)}
          isIdle={idle?.has(at + 1) ?? false}
          hasBreakpoint={breakpoints.has(at + 1)}
          hasRun={covers(ran, at + 1)}
          isWaiting={covers(waiting, at + 1)}
        />
      ))}
    </div>
  );
}
