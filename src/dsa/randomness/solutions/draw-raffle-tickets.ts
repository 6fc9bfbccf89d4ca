/**
 * The `k` tickets drawn from an array of 0 to `size - 1`. Each draw is an
 * index, whose ticket leaves and is replaced by the array's last ticket.
 *
 * @time O(k)
 * @space O(k)
 */
export function drawRaffleTickets(
  size: number,
  draws: readonly number[],
): number[] {
  if (!Number.isInteger(size) || size < 0) {
    throw new RangeError(`There cannot be ${size} tickets.`);
  }
  // An index with no entry here still holds the ticket of the same number.
  const moved = new Map<number, number>();
  const winners: number[] = [];
  let last = size - 1;
  for (const index of draws) {
    if (!Number.isInteger(index) || index < 0 || index > last) {
      throw new RangeError(`No ticket is left at index ${index}.`);
    }
    winners.push(moved.get(index) ?? index);
    moved.set(index, moved.get(last) ?? last);
    last--;
  }
  return winners;
}
