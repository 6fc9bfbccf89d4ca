import { quicksort } from '../../divide-and-conquer/quicksort.ts';

/**
 * How many values are in both arrays, which hold n items together. Neither
 * repeats a value. Sorts both in place.
 *
 * @time O(n log n) average
 * @space O(log n)
 */
export function countOnBothDays(saturday: number[], sunday: number[]): number {
  quicksort(saturday);
  quicksort(sunday);
  let count = 0;
  let next = 0;
  for (const band of saturday) {
    while (next < sunday.length && sunday[next] < band) next++;
    if (sunday[next] === band) count++;
  }
  return count;
}
