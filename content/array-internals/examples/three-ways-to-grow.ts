import {
  DynamicArray,
  fitExactly,
  growByHundred,
  halveAtQuarter,
} from 'stepwise-dsa';

function append(log: DynamicArray<number>, count: number): void {
  for (let minute = 0; minute < count; minute++) log.push(minute);
}

export function oneMore(count: number): void {
  append(new DynamicArray(fitExactly), count);
}

export function hundredMore(count: number): void {
  append(new DynamicArray(growByHundred), count);
}

export function doubling(count: number): void {
  append(new DynamicArray(halveAtQuarter), count);
}

export function input(n: number): [number] {
  return [n];
}
