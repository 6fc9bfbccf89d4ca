import { swap } from 'stepwise-dsa';

export function right(items: unknown[], draws: number[]): void {
  for (let step = draws.length - 1; step >= 0; step--) {
    swap(items, draws.length - step, draws[step]);
  }
}

export function offByOne(items: unknown[], draws: number[]): void {
  for (let step = draws.length - 1; step > 0; step--) {
    swap(items, draws.length - step, draws[step]);
  }
}

export const constant = (): void => {};

export function tooBig(items: unknown[], draws: number[]): void {
  draws.toReversed().forEach((chosen, step) => swap(items, chosen, step + 1));
}
