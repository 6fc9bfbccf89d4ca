export function cheapestGridPath(costs: readonly number[][]): number {
  // What is the cheapest way to arrive at each square?
  return costs[0][0];
}
