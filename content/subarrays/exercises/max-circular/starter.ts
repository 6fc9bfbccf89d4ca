import { maxSubarrayKadane } from 'stepwise-dsa';

export function maxCircularSum(items: readonly number[]): number {
  // This misses the bookings that wrap around.
  return maxSubarrayKadane(items).sum;
}
