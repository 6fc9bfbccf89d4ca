export function orderWithShifts(count: number, shifts: number): number[] {
  // This order takes no shifts at all.
  return Array.from({ length: count }, (_, index) => index + 1);
}
