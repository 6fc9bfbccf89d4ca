import { checkBeats } from './check-beats.ts';

/**
 * The number of drum patterns of n beats, 2ⁿ, found by asking the same
 * question twice. It is here to show what that costs.
 *
 * @time O(2ⁿ)
 * @space O(n)
 */
export function countByTwoCalls(beats: number): number {
  checkBeats(beats);
  if (beats === 0) return 1;
  return countByTwoCalls(beats - 1) + countByTwoCalls(beats - 1);
}

/**
 * The same number, asking each question once. Past 1,023 beats it is too large
 * for a `number`, and many thousands overflow the call stack.
 *
 * @time O(n)
 * @space O(n)
 */
export function countByOneCall(beats: number): number {
  checkBeats(beats);
  if (beats === 0) return 1;
  const shorter = countByOneCall(beats - 1);
  return shorter + shorter;
}
