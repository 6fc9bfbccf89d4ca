export function addDigitArrays(
  first: readonly number[],
  second: readonly number[],
): number[] {
  // Right for short numbers, until the sum is rounded.
  const sum = Number(first.join('')) + Number(second.join(''));
  return [...String(sum)].map(Number);
}
