/**
 * Whether `n` is prime, found by trying every smaller divisor.
 *
 * @time O(n) worst: n is prime
 * @space O(1)
 */
export function isPrimeByAllDivisors(n: number): boolean {
  if (n < 2) return false;
  if (!Number.isInteger(n)) return false;
  for (let divisor = 2; divisor < n; divisor++) {
    if (n % divisor === 0) return false;
  }
  return true;
}

/**
 * Whether `n` is prime, found by trying divisors up to its square root.
 *
 * @time O(1) best: n is even
 * @time O(√n) worst: n is prime
 * @space O(1)
 */
export function isPrime(n: number): boolean {
  if (n < 2) return false;
  if (!Number.isInteger(n)) return false;
  for (let divisor = 2; divisor * divisor <= n; divisor++) {
    if (n % divisor === 0) return false;
  }
  return true;
}
