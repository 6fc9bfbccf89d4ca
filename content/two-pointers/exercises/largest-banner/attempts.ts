export function right(heights: number[], extra = 0): number {
  let best = 0;
  for (let a = 0, b = heights.length - 1; a < b;) {
    const width = b - a + extra;
    best = Math.max(
      best,
      width * (heights[a] > heights[b] ? heights[b--] : heights[a++]),
    );
  }
  return best;
}

export const offByOne = (heights: number[]): number => right(heights, 1);

export const constant = (): number => 18;

export function tooSlow(heights: number[]): number {
  let best = 0;
  for (let b = 0; b < heights.length; b++) {
    for (let a = 0; a < b; a++)
      best = Math.max(best, (b - a) * Math.min(heights[a], heights[b]));
  }
  return best;
}
