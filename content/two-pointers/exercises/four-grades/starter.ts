import { swap } from 'stepwise-dsa';

export function groupFourGrades(labels: string[]): void {
  // labels[index][0] is a grade. swap(labels, first, second) trades two cells.
}
