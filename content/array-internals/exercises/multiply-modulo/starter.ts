export function multiplyModulo(
  value: number,
  times: number,
  modulus: number,
): number {
  // The product is rounded before the remainder is taken.
  return (value * times) % modulus;
}
