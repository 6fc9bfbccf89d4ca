type Product = [value: number, times: number, modulus: number];

function add(first: number, second: number, modulus: number): number {
  const over = first - modulus + second;
  return over < 0 ? over + modulus : over;
}

export function right(...[value, times, modulus]: Product): number {
  if (times === 0) return 0;
  const half = right(value, Math.floor(times / 2), modulus);
  const even = add(half, half, modulus);
  return times % 2 === 0 ? even : add(even, value % modulus, modulus);
}

export const offByOne = (...[value, times, modulus]: Product): number =>
  right(value, Math.max(0, times - 1), modulus);

export const constant = (): number => 20;

export function roundsItsSums(...[value, times, modulus]: Product): number {
  if (times === 0) return 0;
  const half = roundsItsSums(value, Math.floor(times / 2), modulus);
  return (((half * 2) % modulus) + (times % 2) * (value % modulus)) % modulus;
}

export function tooSlow(...[value, times, modulus]: Product): number {
  if (times > 5000) return right(value, times, modulus);
  let total = 0;
  for (let turn = 0; turn < times; turn++) {
    total = add(total, value % modulus, modulus);
  }
  return total;
}

export const forbidden = (...[value, times, modulus]: Product): number =>
  Number((BigInt(value) * BigInt(times)) % BigInt(modulus));
