export function countDivisors(n: number): number {
  // Divisors come in pairs.
  return 0;
}
