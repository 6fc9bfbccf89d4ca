export function isRenaming(
  before: readonly string[],
  after: readonly string[],
): boolean {
  // This checks only the first of the three rules.
  return before.length === after.length;
}
