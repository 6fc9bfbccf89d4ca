import { range } from '../../support/properties.ts';

/** A source that makes draws with the given numbers of outcomes come out as `draws`. */
function scripted(draws, counts) {
  let made = 0;
  return () => (draws[made] + 0.5) / counts[made++];
}

/** The result of every equally likely run. `counts` has the outcomes of each draw. */
export function everyResult(counts, run) {
  const runs = counts.reduce(
    (starts, count) => starts.flatMap((start) => range(count).map((draw) => [...start, draw])),
    [[]],
  );
  return runs.map((draws) => run(scripted(draws, counts)));
}

/** How many of the equally likely runs end in each result. */
export function everyRun(counts, run) {
  const tally: Record<string, number> = {};
  for (const result of everyResult(counts, run)) tally[result] = (tally[result] ?? 0) + 1;
  return tally;
}
