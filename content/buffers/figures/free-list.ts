import { PooledStacks } from 'stepwise-dsa';

/** From each note to the one beneath it. The links of the free list are left out. */
function linksBetweenNotes(
  slots: (string | undefined)[],
  next: number[],
): number[][] {
  return next
    .map((to, from) => [from, to])
    .filter(([from, to]) => to >= 0 && slots[from] !== undefined);
}

export default function setup() {
  const tracks = new PooledStacks<string>(9);
  tracks.push(1, 'G');

  function playAndErase(): void {
    tracks.push(2, 'A');
    for (const note of ['C', 'E', 'D']) tracks.push(0, note);
    tracks.pop(1);
    tracks.push(0, 'F');
  }

  return {
    tracks,
    names: ['melody', 'bass', 'chords'],
    playAndErase,
    linksBetweenNotes,
  };
}
