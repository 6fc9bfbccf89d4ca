export function right(n: number): number {
  const root = Math.sqrt(n);
  const small = Array.from(
    { length: Math.floor(root) },
    (_, index) => index + 1,
  );
  return (
    2 * small.filter((each) => n % each === 0).length -
    (Number.isInteger(root) ? 1 : 0)
  );
}

export function rightByFactoring(n: number): number {
  let count = 1;
  for (let factor = 2; factor * factor <= n; factor++) {
    let power = 0;
    for (; n % factor === 0; n /= factor) power++;
    count *= power + 1;
  }
  return n > 1 ? 2 * count : count;
}

export const offByOne = (n: number): number => right(n) + (right(n) % 2);

export const constant = (): number => 6;

export function tooSlow(n: number): number {
  let count = 1;
  for (let divisor = 1; divisor <= n / 2; divisor++)
    if (n % divisor === 0) count++;
  return count;
}

export function tooSlowOnPrimes(n: number): number {
  let count = 1;
  for (let factor = 2; n > 1; factor++) {
    let power = 0;
    for (; n % factor === 0; n /= factor) power++;
    count *= power + 1;
  }
  return count;
}
