export function right(items: number[]): number {
  const bestHead = [-Infinity];
  let [head, sum, best] = [0, 0, -Infinity];
  for (const item of items) {
    head += item;
    bestHead.push(Math.max(bestHead[bestHead.length - 1], head));
    sum = Math.max(sum, 0) + item;
    best = Math.max(best, sum);
  }
  for (let at = items.length - 1, tail = 0; at > 0; at--) {
    tail += items[at];
    best = Math.max(best, tail + bestHead[at]);
  }
  return best;
}

function upTo(items: number[], longest: number): number {
  let best = -Infinity;
  for (let from = 0; from < items.length; from++) {
    for (let taken = 0, sum = 0; taken < longest; taken++) {
      sum += items[(from + taken) % items.length];
      best = Math.max(best, sum);
    }
  }
  return best;
}

export const offByOne = (items: number[]): number =>
  upTo(items, items.length + 1);

export const booksNothing = (items: number[]): number =>
  Math.max(0, right(items));

export const constant = (): number => 12;

export const tooSlow = (items: number[]): number => upTo(items, items.length);
