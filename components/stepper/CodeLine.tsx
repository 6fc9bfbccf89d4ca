import { memo, type CSSProperties, type ReactNode } from 'react';
import { shortCount } from '../../src/stepping/view/code.ts';
import { plural } from '../../src/text/plural.ts';

interface Props {
  line: number;
  parts: ReactNode[];
  /** How many spaces it starts with. */
  indent: number;
  /** Absent if it holds no statement. */
  count?: number;
  isIdle: boolean;
  hasBreakpoint: boolean;
  hasRun: boolean;
  isWaiting: boolean;
}

/** Its pane hears the clicks, so that a line is drawn again only when it changes. */
export const CodeLine = memo(function CodeLine(props: Props): ReactNode {
  const { line, parts, indent, count, isIdle, hasBreakpoint, hasRun, isWaiting } = props;
  const ran = count === undefined ? undefined : count === 0 ? 'Never ran' : `Ran ${plural(count, 'time')}`;
  return (
    <div
      className="line"
      aria-current={hasRun ? 'step' : undefined}
      data-waiting={isWaiting ? '' : undefined}
      data-idle={isIdle ? '' : undefined}
    >
      <button
        type="button"
        tabIndex={-1}
        data-line={line}
        aria-label={`Breakpoint on line ${line}`}
        aria-pressed={hasBreakpoint}
      >
        {line}
      </button>
      <code style={{ '--indent': indent } as CSSProperties}>{parts}</code>
      <span className="line-count" title={ran}>
        {count !== undefined && `${shortCount(count)}×`}
      </span>
      {isWaiting && <span className="visually-hidden">A call waits here.</span>}
    </div>
  );
});
