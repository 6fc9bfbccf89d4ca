export function shareAnItem(
  first: readonly number[],
  second: readonly number[],
): boolean {
  let found = false;
  for (const item of first) {
    for (const other of second) {
      if (item === other) {
        found = true;
        break;
      }
    }
  }
  return found;
}
