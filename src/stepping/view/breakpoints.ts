import type { Place } from '../../engine/problem.ts';
import type { Trace } from '../../engine/trace/trace.ts';
import { debuggerLines } from '../lines.ts';

export const isAmong = (places: Place[], { file, line }: Place): boolean =>
  places.some((place) => place.file === file && place.line === line);

/** The first line of the statement that a line is part of, or else of the next statement. */
function stoppingLine(trace: Trace, { file, line }: Place, stops: Map<number, number>): number | undefined {
  if (stops.has(line)) return line;
  const around = trace.scripts[file].statements.filter(
    (each) => stops.has(each.line) && each.line < line && line <= each.lastLine,
  );
  if (around.length > 0) return Math.max(...around.map((each) => each.line));
  const later = [...stops.keys()].filter((each) => each > line);
  return later.length > 0 ? Math.min(...later) : undefined;
}

/**
 * Sets or clears a breakpoint, with a message if that is not all that happened.
 * `counts` has the lines of the file that hold a statement.
 */
export function toggled(
  trace: Trace,
  breakpoints: Place[],
  place: Place,
  counts: Map<number, number> | undefined,
): { breakpoints: Place[]; message?: string } {
  const { file } = place;
  if (isAmong(breakpoints, place))
    return { breakpoints: breakpoints.filter((each) => !isAmong([place], each)) };
  if (isAmong(debuggerLines(trace), place))
    return { breakpoints, message: 'This line says debugger, so it is a breakpoint until you edit it.' };
  if (!counts) return { breakpoints, message: `This run does not use ${file}, so it cannot stop there.` };
  const line = stoppingLine(trace, place, counts);
  if (line === undefined) return { breakpoints, message: `Line ${place.line} has no statement to stop at.` };
  return {
    breakpoints: isAmong(breakpoints, { file, line }) ? breakpoints : [...breakpoints, { file, line }],
    message:
      line === place.line
        ? undefined
        : `No statement starts on line ${place.line}, so the breakpoint is on line ${line}.`,
  };
}
