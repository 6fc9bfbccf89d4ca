/**
 * The drum patterns of n beats that have exactly `hits` hits. Patterns with
 * earlier hits come first.
 *
 * @time O(n²) sparse: there is one hit
 * @space O(n²) sparse: there is one hit
 */
export function patternsWithHits(beats: number, hits: number): string[] {
  if (!Number.isInteger(beats) || beats < 0) {
    throw new RangeError(`Need a whole number of beats, not ${beats}.`);
  }
  if (!Number.isInteger(hits)) return [];
  const found: string[] = [];
  extendPattern('', beats, hits, found);
  return found;
}

function extendPattern(
  start: string,
  beatsLeft: number,
  hitsLeft: number,
  found: string[],
): void {
  if (hitsLeft < 0 || hitsLeft > beatsLeft) return;
  if (beatsLeft === 0) {
    found.push(start);
    return;
  }
  extendPattern(start + 'x', beatsLeft - 1, hitsLeft - 1, found);
  extendPattern(start + '.', beatsLeft - 1, hitsLeft, found);
}
