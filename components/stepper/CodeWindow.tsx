import { classHighlighter, highlightCode } from '@lezer/highlight';
import { parser } from '@lezer/javascript';
import { useEffect, useMemo, useRef, type ReactNode } from 'react';

const typescript = parser.configure({ dialect: 'ts' });

function linesOf(source: string): ReactNode[][] {
  const lines: ReactNode[][] = [[]];
  const addText = (text: string, classes: string): void => {
    const line = lines[lines.length - 1];
    line.push(
      <span key={line.length} className={classes}>
        {text}
      </span>,
    );
  };
  highlightCode(source, typescript.parse(source), classHighlighter, addText, () => lines.push([]));
  return lines;
}

export function CodeWindow({
  file,
  source,
  line,
}: {
  file: string;
  source: string;
  line: number;
}): ReactNode {
  const lines = useMemo(() => linesOf(source), [source]);
  const box = useRef<HTMLDivElement>(null);
  useEffect(() => {
    // Only this box scrolls, and only when the line nears its edge.
    const [pane, current] = [box.current, box.current?.querySelector<HTMLElement>('[aria-current]')];
    if (!pane || !current) return;
    const offset = current.offsetTop - pane.scrollTop;
    if (offset < 20 || offset > pane.clientHeight - 50)
      pane.scrollTop = current.offsetTop - pane.clientHeight / 3;
  }, [file, line]);
  return (
    <div className="code-window scrolls" ref={box} tabIndex={0} role="group" aria-label={`Code of ${file}`}>
      {lines.map((parts, index) => (
        <div key={index} className="line" aria-current={index + 1 === line ? 'step' : undefined}>
          {parts}
        </div>
      ))}
    </div>
  );
}
