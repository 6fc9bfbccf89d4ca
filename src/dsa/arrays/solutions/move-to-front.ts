import { linearSearch } from '../linear-search.ts';

/**
 * Moves the first `target` to index 0, in place, and keeps the other items
 * in their order. Changes nothing if the target is absent.
 *
 * @time O(n) worst: the target is the last item
 * @space O(1)
 */
export function moveToFront<T>(items: T[], target: T): void {
  const index = linearSearch(items, target);
  if (index === -1) return;
  for (let gap = index; gap > 0; gap--) {
    items[gap] = items[gap - 1];
  }
  items[0] = target;
}
