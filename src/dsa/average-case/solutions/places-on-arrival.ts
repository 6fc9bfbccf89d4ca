/**
 * For each time, its place (from 1) among the times up to and including it.
 * A tie goes to the earlier one.
 *
 * @time O(n²)
 * @space O(n)
 */
export function placesOnArrival(times: readonly number[]): number[] {
  const places: number[] = [];
  for (let next = 0; next < times.length; next++) {
    let ahead = 0;
    for (let earlier = 0; earlier < next; earlier++) {
      if (times[earlier] <= times[next]) ahead++;
    }
    places.push(ahead + 1);
  }
  return places;
}
