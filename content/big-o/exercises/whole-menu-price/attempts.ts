const sum = (prices: number[]): number =>
  prices.reduce((total, price) => total + price, 0);

export function right(fruits: number[], cups: number[]): number {
  return sum(fruits) * cups.length + sum(cups) * fruits.length;
}

export const offByOne = (fruits: number[], cups: number[]): number =>
  right(fruits.slice(1), cups);

export function wrongLengths(fruits: number[], cups: number[]): number {
  return sum(fruits) * fruits.length + sum(cups) * cups.length;
}

export const constant = (): number => 39;

export function tooSlow(fruits: number[], cups: number[]): number {
  return sum(fruits.map((fruit) => fruit * cups.length + sum(cups)));
}
