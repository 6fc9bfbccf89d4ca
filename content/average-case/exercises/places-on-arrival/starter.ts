export function placesOnArrival(times: readonly number[]): number[] {
  const places: number[] = [];
  // Add one place for each skier.
  return places;
}
