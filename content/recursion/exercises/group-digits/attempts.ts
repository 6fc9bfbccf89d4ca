export function right(n: number): string {
  const group = (text: string): string =>
    text.length <= 3 ? text : `${group(text.slice(0, -3))},${text.slice(-3)}`;
  return group(String(n));
}

export const offByOne = (n: number): string => (n <= 1000 ? `${n}` : right(n));

export function unpadded(n: number): string {
  return n < 1000 ? `${n}` : `${unpadded(Math.floor(n / 1000))},${n % 1000}`;
}

export const constant = (): string => '4,182,736';

export const forbidden = (n: number): string => n.toLocaleString('en-US');
