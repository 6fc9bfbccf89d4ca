export function right(beats: number, hits: number): string[] {
  if (hits > beats) return [];
  if (hits === 0) return ['.'.repeat(beats)];
  return [
    ...right(beats - 1, hits - 1).map((rest) => `x${rest}`),
    ...right(beats - 1, hits).map((rest) => `.${rest}`),
  ];
}

export function offByOne(beats: number, hits: number): string[] {
  return hits >= beats ? [] : right(beats, hits);
}

export const constant = (): string[] => [];

export function tooSlow(beats: number, hits: number, start = ''): string[] {
  if (beats === 0) return hits === 0 ? [start] : [];
  const afterHit = tooSlow(beats - 1, hits - 1, `${start}x`);
  return afterHit.concat(tooSlow(beats - 1, hits, `${start}.`));
}

export function tooSlowWithOneRest(beats: number, hits: number): string[] {
  if (hits < 0) return [];
  if (beats === 0) return hits === 0 ? [''] : [];
  return [
    ...tooSlowWithOneRest(beats - 1, hits - 1).map((rest) => `x${rest}`),
    ...tooSlowWithOneRest(beats - 1, hits).map((rest) => `.${rest}`),
  ];
}
