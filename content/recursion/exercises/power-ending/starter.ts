export function powerEnding(base: number, exponent: number): number {
  if (exponent === 0) return 1;
  return (base * powerEnding(base, exponent - 1)) % 10_000;
}
