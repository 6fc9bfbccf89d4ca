import { useEffect, useMemo, useRef, type ReactNode } from 'react';
import { highlightedLines } from '../common/highlighted-lines.tsx';

export function CodeWindow({
  file,
  source,
  line,
}: {
  file: string;
  source: string;
  line: number;
}): ReactNode {
  const lines = useMemo(() => highlightedLines(source), [source]);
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
