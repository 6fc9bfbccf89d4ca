import { classHighlighter, highlightCode } from '@lezer/highlight';
import { parser } from '@lezer/javascript';
import type { ReactNode } from 'react';

const typescript = parser.configure({ dialect: 'ts' });

/** Their colors apply inside `.code-window`. */
export function highlightedLines(source: string): ReactNode[][] {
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
