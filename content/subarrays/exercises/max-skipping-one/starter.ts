export function maxSumSkippingOne(items: readonly number[]): number {
  // What do you need to know about bookings that end at each item?
  return 0;
}
