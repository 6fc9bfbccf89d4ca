import { LinkedDeque } from 'stepwise-dsa';

export function longestSteadyStretch(
  items: readonly number[],
  spread: number,
): number {
  const highs = new LinkedDeque<number>();
  // What else does the window have to remember?
  return 0;
}
