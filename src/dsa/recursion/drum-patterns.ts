import { checkBeats } from './check-beats.ts';

/**
 * Every way to add n beats to `start`, each a hit (`x`) or a rest (`.`). Hits
 * come first.
 *
 * @time O(n × 2ⁿ)
 * @space O(n × 2ⁿ)
 */
export function drumPatterns(beats: number, start = ''): string[] {
  checkBeats(beats);
  if (beats === 0) return [start];
  const afterHit = drumPatterns(beats - 1, start + 'x');
  const afterRest = drumPatterns(beats - 1, start + '.');
  return afterHit.concat(afterRest);
}
