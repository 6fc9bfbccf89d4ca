import { everyOtherByStriding, everyOtherByTesting } from 'stepwise-dsa';

export { everyOtherByTesting, everyOtherByStriding };

// For Measure: n samples of silence.
export function input(n: number): [number[]] {
  return [new Array(n).fill(0)];
}

const samples = [3, 5, 8, 9, 7, 4, 2, 1];
console.log('testing:', everyOtherByTesting(samples).join(' '));
console.log('striding:', everyOtherByStriding(samples).join(' '));
