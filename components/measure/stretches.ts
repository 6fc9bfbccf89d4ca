/** Lines `from` to `to`, counted from 1. */
export interface Stretch {
  from: number;
  to: number;
  isFoldable: boolean;
}

/** Lines shown before and after each measured one. */
const CONTEXT = 2;
/** Folding fewer lines than this would save no room. */
const SHORTEST_FOLD = 4;

/** Divides a file into what is near a measured line, and the long runs that are not. */
export function stretchesOf(lineCount: number, measured: number[]): Stretch[] {
  const runs: Stretch[] = [];
  for (let line = 1; line <= lineCount; line++) {
    const isFoldable = measured.every((each) => Math.abs(each - line) > CONTEXT);
    const last = runs.at(-1);
    if (last?.isFoldable === isFoldable) last.to = line;
    else runs.push({ from: line, to: line, isFoldable });
  }
  return runs.map((run) => ({
    ...run,
    isFoldable: run.isFoldable && run.to - run.from + 1 >= SHORTEST_FOLD,
  }));
}
