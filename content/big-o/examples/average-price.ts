export function averagePrice(prices: readonly number[]): number {
  let total = 0; // O(1)
  for (const price of prices) {
    total += price; // n turns of O(1)
  }
  const average = total / prices.length; // O(1)
  return average;
}

// For Measure: n fruits that cost 2 each.
export function input(n: number): [number[]] {
  const prices: number[] = [];
  for (let fruit = 0; fruit < n; fruit++) prices.push(2);
  return [prices];
}

console.log(averagePrice([2, 3, 7]));
