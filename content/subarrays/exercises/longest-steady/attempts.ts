export function right(items: number[], spread: number): number {
  const highs: number[] = [];
  const lows: number[] = [];
  let [high, low, left] = [0, 0, 0];
  for (const item of items) {
    while (highs.length > high && highs[highs.length - 1] < item) highs.pop();
    while (lows.length > low && lows[lows.length - 1] > item) lows.pop();
    highs.push(item);
    lows.push(item);
    if (highs[high] - lows[low] > spread) {
      if (highs[high] === items[left]) high++;
      if (lows[low] === items[left]) low++;
      left++;
    }
  }
  return items.length - left;
}

export const offByOne = (items: number[], spread: number): number =>
  right(items, spread + 1);

export const constant = (): number => 3;

export function tooSlow(items: number[], spread: number): number {
  let best = 0;
  let left = 0;
  for (let end = 1; end <= items.length; end++) {
    const window = items.slice(left, end);
    if (Math.max(...window) - Math.min(...window) > spread) left++;
    else best = end - left;
  }
  return best;
}

export function tooSlowWhenFalling(items: number[], spread: number): number {
  const lows: number[] = [];
  let [low, left, high] = [0, 0, -Infinity];
  items.forEach((item, at) => {
    while (lows.length > low && lows[lows.length - 1] > item) lows.pop();
    lows.push(item);
    high = Math.max(high, item);
    if (high - lows[low] <= spread) return;
    const leaving = items[left++];
    if (leaving === lows[low]) low++;
    if (leaving === high) high = Math.max(...items.slice(left, at + 1));
  });
  return items.length - left;
}
