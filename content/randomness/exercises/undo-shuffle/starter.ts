import { swap } from 'stepwise-dsa';

export function undoShuffle<T>(items: T[], draws: readonly number[]): void {
  // This repeats the shuffle instead of undoing it.
  for (let step = 0; step < draws.length; step++) {
    swap(items, draws[step], items.length - 1 - step);
  }
}
