export function right(heights: number[]): number {
  const open: [number, number][] = [];
  let best = 0;
  [...heights, -1].forEach((height, index) => {
    let start = index;
    while (open.length > 0 && open[open.length - 1][1] >= height) {
      const [from, tall] = open.pop()!;
      best = Math.max(best, tall * (index - from));
      start = from;
    }
    open.push([start, height]);
  });
  return best;
}

export const offByOne = (heights: number[]): number =>
  right(heights.slice(0, -1));

export const constant = (): number => 7;

export function tooSlow(heights: number[]): number {
  let best = 0;
  for (let from = 0; from < heights.length; from++) {
    let lowest = Infinity;
    for (let to = from; to < heights.length; to++) {
      lowest = Math.min(lowest, heights[to]);
      best = Math.max(best, lowest * (to - from + 1));
    }
  }
  return best;
}

export function tooSlowWhenFalling(heights: number[]): number {
  let best = 0;
  for (let to = 0; to < heights.length; to++) {
    if (heights[to + 1] >= heights[to]) continue;
    for (let from = to, lowest = Infinity; from >= 0; from--) {
      lowest = Math.min(lowest, heights[from]);
      best = Math.max(best, lowest * (to - from + 1));
    }
  }
  return best;
}
