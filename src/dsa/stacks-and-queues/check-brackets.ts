import { Stack } from './stack.ts';

/** A fault in the brackets of a text, and the index of the one to blame. */
export interface BracketError {
  kind: 'unopened' | 'mismatched' | 'unclosed';
  position: number;
}

const OPENERS = '([{';
const CLOSERS = ')]}';

/**
 * The first fault in the brackets of `text`, or null if there is none. Of
 * several unclosed brackets, it reports the innermost.
 *
 * @time O(n)
 * @space O(n) worst: every character opens a bracket
 */
export function checkBrackets(text: string): BracketError | null {
  const open = new Stack<number>();
  for (let position = 0; position < text.length; position++) {
    const character = text[position];
    if (OPENERS.includes(character)) {
      open.push(position);
    } else if (CLOSERS.includes(character)) {
      if (open.size === 0) return { kind: 'unopened', position };
      const opener = text[open.peek()];
      if (OPENERS.indexOf(opener) !== CLOSERS.indexOf(character)) {
        return { kind: 'mismatched', position };
      }
      open.pop();
    }
  }
  if (open.size > 0) return { kind: 'unclosed', position: open.peek() };
  return null;
}
