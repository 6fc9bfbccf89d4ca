import { Stack } from 'stepwise-dsa';

type Token = number | '+' | '-' | '*';

export function evaluatePostfix(tokens: readonly Token[]): number {
  const values = new Stack<number>();
  for (const token of tokens) {
    if (typeof token === 'number') values.push(token);
    // What should an operator do?
  }
  return values.pop();
}
