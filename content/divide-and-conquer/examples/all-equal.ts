import { quickselect, quickselectByScan } from 'stepwise-dsa';

export { quickselectByScan, quickselect };

export function input(n: number): [number[], number] {
  return [new Array(n).fill(30), Math.floor(n / 2)];
}
