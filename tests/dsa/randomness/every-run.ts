import { range } from '../../support/properties.ts';

/** A source that makes draws with the given numbers of outcomes come out as `draws`. */
export function scripted(draws, counts) {
  let made = 0;
  return () => (draws[made] + 0.5) / counts[made++];
}

/** How many of the equally likely runs end in each result. `counts` has the outcomes of each draw. */
export function everyRun(counts, run) {
  const runs = counts.reduce(
    (starts, count) => starts.flatMap((start) => range(count).map((draw) => [...start, draw])),
    [[]],
  );
  const tally: Record<string, number> = {};
  for (const draws of runs) {
    const result = run(scripted(draws, counts));
    tally[result] = (tally[result] ?? 0) + 1;
  }
  return tally;
}
