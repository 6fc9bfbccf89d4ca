import { reverseInPlace } from 'stepwise-dsa';

export function tradeEnds<T>(items: T[], front: number, back: number): void {
  // reverseInPlace(items, from, to) includes both ends.
}
