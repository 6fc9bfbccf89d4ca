/**
 * Whether `text` has as many `(` as `)`. That is not enough to make them
 * pair up: it accepts `)(`.
 *
 * @time O(n)
 * @space O(1)
 */
export function parenthesisCountsMatch(text: string): boolean {
  let opened = 0;
  let closed = 0;
  for (const character of text) {
    if (character === '(') opened++;
    if (character === ')') closed++;
  }
  return opened === closed;
}

/**
 * Whether the parentheses of `text` pair up. Other brackets are ignored.
 *
 * @time O(n)
 * @space O(1)
 */
export function parenthesesBalance(text: string): boolean {
  let depth = 0;
  for (const character of text) {
    if (character === '(') depth++;
    if (character === ')') depth--;
    if (depth < 0) return false;
  }
  return depth === 0;
}
