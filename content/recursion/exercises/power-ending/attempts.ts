export function right(base: number, exponent: number): number {
  if (exponent === 0) return 1;
  if (exponent % 2 === 1) return (base * right(base, exponent - 1)) % 10_000;
  return right((base * base) % 10_000, exponent / 2);
}

export function offByOne(base: number, exponent: number): number {
  return right(base, Math.max(1, exponent));
}

export const constant = (): number => 5536;

export function tooSlow(base: number, exponent: number): number {
  if (exponent === 0) return 1;
  const half = Math.floor(exponent / 2);
  const squared = tooSlow(base, half) * tooSlow(base, half);
  return (squared * (exponent % 2 === 0 ? 1 : base)) % 10_000;
}

export function forbidden(base: number, exponent: number): number {
  return Number(BigInt(base) ** BigInt(exponent) % 10_000n);
}

export function forbiddenLiterals(base: number, exponent: number): number {
  const widen = (n: number): bigint =>
    n === 0 ? 0n : 2n * widen(n >> 1) + (n % 2 === 1 ? 1n : 0n);
  return Number(widen(base) ** widen(exponent) % 10_000n);
}
