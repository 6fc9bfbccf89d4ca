import { LinkedDeque } from '../linked-lists/linked-deque.ts';
import { checkWindowWidth } from './window-checks.ts';

/**
 * The largest of every `width` neighboring items, from left to right.
 *
 * @time O(n)
 * @space O(n)
 */
export function windowMaxima(
  items: readonly number[],
  width: number,
): number[] {
  checkWindowWidth(width);
  const maxima: number[] = [];
  const hopefuls = new LinkedDeque<number>();
  for (let right = 0; right < items.length; right++) {
    while (hopefuls.size > 0 && items[hopefuls.peekBack()] <= items[right]) {
      hopefuls.popBack();
    }
    hopefuls.pushBack(right);
    if (hopefuls.peekFront() <= right - width) hopefuls.popFront();
    if (right >= width - 1) maxima.push(items[hopefuls.peekFront()]);
  }
  return maxima;
}

/**
 * The smallest of every `width` neighboring items, from left to right.
 *
 * @time O(n)
 * @space O(n)
 */
export function windowMinima(
  items: readonly number[],
  width: number,
): number[] {
  const negated = items.map((item) => -item);
  return windowMaxima(negated, width).map((item) => -item);
}
