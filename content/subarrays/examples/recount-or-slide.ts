import { windowSums, windowSumsByRecounting } from 'stepwise-dsa';

export { windowSumsByRecounting, windowSums };

export function input(n: number): [number[], number] {
  const days = Array.from({ length: n }, (_, index) => index % 20);
  return [days, Math.ceil(n / 4)];
}
