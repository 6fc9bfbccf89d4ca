import { swap } from '../../arrays/swap.ts';

/**
 * Puts labels such as `'B17'` in order of their first letter, A to D. Labels
 * with the same letter end up in no particular order.
 *
 * @time O(n)
 * @space O(1)
 */
export function groupFourGrades(labels: string[]): void {
  let write = 0;
  for (const grade of 'ABC') {
    for (let read = write; read < labels.length; read++) {
      if (labels[read][0] === grade) {
        swap(labels, read, write);
        write++;
      }
    }
  }
}
