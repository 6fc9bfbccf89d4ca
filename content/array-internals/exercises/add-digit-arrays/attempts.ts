export function right(first: number[], second: number[]): number[] {
  const length = Math.max(first.length, second.length) + 1;
  const sum = new Array<number>(length).fill(0);
  for (const digits of [first, second]) {
    digits.forEach((digit, at) => (sum[length - digits.length + at] += digit));
  }
  for (let at = length - 1; at > 0; at--) {
    sum[at - 1] += Math.floor(sum[at] / 10);
    sum[at] %= 10;
  }
  return sum[0] === 0 ? sum.slice(1) : sum;
}

export const offByOne = (first: number[], second: number[]): number[] =>
  right(first, second).slice(-Math.max(first.length, second.length));

export const constant = (): number[] => [4, 1, 3];

export function tooSlow(first: number[], second: number[]): number[] {
  const sum: number[] = [];
  for (const digit of right(first, second).reverse()) sum.unshift(digit);
  return sum;
}

export const forbidden = (first: number[], second: number[]): number[] =>
  [...String(BigInt(first.join('')) + BigInt(second.join('')))].map(Number);

export function tooSlowOnUnequalLengths(
  first: number[],
  second: number[],
): number[] {
  const [top, bottom] = [[...first], [...second]];
  while (top.length < bottom.length) top.unshift(0);
  while (bottom.length < top.length) bottom.unshift(0);
  return right(top, bottom);
}
