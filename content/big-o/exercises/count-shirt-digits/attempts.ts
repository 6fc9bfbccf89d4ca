export function right(n: number): number {
  let digits = 0;
  for (let length = 1; 10 ** (length - 1) <= n; length++) {
    digits += length * (Math.min(n, 10 ** length - 1) - 10 ** (length - 1) + 1);
  }
  return digits;
}

export function rightByText(n: number): number {
  const { length } = String(n);
  return length * (n + 1) - Number('1'.repeat(length));
}

export function offByOne(n: number): number {
  let digits = 0;
  for (let place = 1; place < n; place *= 10) digits += n - place + 1;
  return digits;
}

export const constant = (): number => 15;

export function tooSlow(n: number): number {
  let digits = 0;
  for (let shirt = 1; shirt <= n; shirt++) digits += String(shirt).length;
  return digits;
}
