/**
 * Whether `after` is `before` with each name replaced by one alias, and no
 * alias used for two names.
 *
 * @time O(n) average
 * @space O(n) average
 */
export function isRenaming(
  before: readonly string[],
  after: readonly string[],
): boolean {
  if (before.length !== after.length) return false;
  const aliases = new Map<string, string>();
  const taken = new Set<string>();
  for (let index = 0; index < before.length; index++) {
    const name = before[index];
    const alias = after[index];
    if (aliases.has(name)) {
      if (aliases.get(name) !== alias) return false;
    } else {
      if (taken.has(alias)) return false;
      aliases.set(name, alias);
      taken.add(alias);
    }
  }
  return true;
}
