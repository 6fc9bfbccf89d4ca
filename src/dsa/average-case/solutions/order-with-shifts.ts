/**
 * The numbers 1 to `count`, in an order that costs insertion sort exactly
 * `shifts` shifts. Throws if no order does.
 *
 * @time O(n)
 * @space O(n)
 */
export function orderWithShifts(count: number, shifts: number): number[] {
  if (!Number.isInteger(count) || count < 0) {
    throw new RangeError(`An array cannot have ${count} items.`);
  }
  const most = (count * (count - 1)) / 2;
  if (!Number.isInteger(shifts) || shifts < 0 || shifts > most) {
    throw new RangeError(`No order of ${count} items takes ${shifts} shifts.`);
  }
  const items: number[] = [];
  let smallest = 1;
  let largest = count;
  let owed = shifts;
  while (smallest <= largest) {
    const others = largest - smallest;
    if (owed >= others) {
      items.push(largest);
      largest--;
      owed -= others;
    } else {
      items.push(smallest);
      smallest++;
    }
  }
  return items;
}
