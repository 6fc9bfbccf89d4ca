/**
 * The smallest positive whole number that is not among `tickets`, which are
 * positive, different and in order.
 *
 * @time O(log n)
 * @space O(1)
 */
export function firstMissingTicket(tickets: readonly number[]): number {
  let low = 0;
  let high = tickets.length - 1;
  while (low <= high) {
    const middle = Math.floor((low + high) / 2);
    if (tickets[middle] === middle + 1) {
      low = middle + 1;
    } else {
      high = middle - 1;
    }
  }
  return low + 1;
}
