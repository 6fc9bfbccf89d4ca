/**
 * Removes every copy of `value` from `items`, one deletion at a time.
 *
 * @time O(n²) worst: every item is a copy
 * @space O(1)
 */
export function removeValueBySplicing<T>(items: T[], value: T): void {
  let index = 0;
  while (index < items.length) {
    if (items[index] === value) {
      items.splice(index, 1);
    } else {
      index++;
    }
  }
}

/**
 * Removes every copy of `value` from `items`. The rest keep their order.
 *
 * @time O(n)
 * @space O(1)
 */
export function removeValueInPlace<T>(items: T[], value: T): void {
  let write = 0;
  for (let read = 0; read < items.length; read++) {
    if (items[read] !== value) {
      items[write] = items[read];
      write++;
    }
  }
  items.length = write;
}
