import { swap } from 'stepwise-dsa';

export function shuffleDrawsFor(order: readonly number[]): number[] {
  const items = order.map((_, index) => index);
  // Act out the shuffle on items, choosing each swap yourself.
  return [];
}
