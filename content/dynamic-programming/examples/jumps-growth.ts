import {
  fewestJumpsByRecursion,
  fewestJumpsByTable,
  fewestJumpsGreedy,
} from 'stepwise-dsa';

export { fewestJumpsByRecursion, fewestJumpsByTable, fewestJumpsGreedy };

export function input(n: number): [number[]] {
  return [new Array<number>(n).fill(3)];
}
