/** One item of a linked list, and the link to the next. */
export interface ListNode<T> {
  value: T;
  next: ListNode<T> | null;
}

/**
 * The first node of a new list that holds `values` in the same order, or null
 * if there are none.
 *
 * @time O(n)
 * @space O(n)
 */
export function listFrom<T>(values: readonly T[]): ListNode<T> | null {
  let head: ListNode<T> | null = null;
  for (let index = values.length - 1; index >= 0; index--) {
    head = { value: values[index], next: head };
  }
  return head;
}

/**
 * The values of the list that starts at `head`, as a new array.
 *
 * @time O(n)
 * @space O(n)
 */
export function listValues<T>(head: ListNode<T> | null): T[] {
  const values: T[] = [];
  for (let node = head; node !== null; node = node.next) {
    values.push(node.value);
  }
  return values;
}
