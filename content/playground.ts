// Anything from the book can be imported from 'stepwise-dsa'.
export function sumOf(items: number[]): number {
  let total = 0;
  for (let index = 0; index < items.length; index++) {
    total += items[index];
  }
  return total;
}

console.log(sumOf([3, 1, 4, 1, 5]));
