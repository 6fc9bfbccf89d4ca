import { Stack } from '../stack.ts';

/** A number, or an operator that follows the two values it applies to. */
export type PostfixToken = number | '+' | '-' | '*';

/**
 * The value of a formula in postfix form. Throws if an operator lacks a
 * value, or if the formula does not come to exactly one value.
 *
 * @time O(n)
 * @space O(n) worst: all the numbers come first
 */
export function evaluatePostfix(tokens: readonly PostfixToken[]): number {
  const values = new Stack<number>();
  for (const token of tokens) {
    if (typeof token === 'number') {
      values.push(token);
      continue;
    }
    if (values.size < 2) throw new Error(`${token} needs two values.`);
    const right = values.pop();
    const left = values.pop();
    if (token === '+') values.push(left + right);
    if (token === '-') values.push(left - right);
    if (token === '*') values.push(left * right);
  }
  if (values.size !== 1) {
    throw new Error(`The formula leaves ${values.size} values, not one.`);
  }
  return values.pop();
}
