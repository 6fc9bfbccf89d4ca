export function updateOrdered(
  items: number[],
  index: number,
  value: number,
): void {
  // This can break the order.
  items[index] = value;
}
