import type { KeyboardEvent } from 'react';

/** Everything that the stepper can be told to do. A capital letter is typed with Shift. */
export const COMMANDS = {
  next: { name: 'Next step', keys: ['ArrowRight'] },
  previous: { name: 'Previous step', keys: ['ArrowLeft'] },
  first: { name: 'First step', keys: ['Home'] },
  last: { name: 'Last step', keys: ['End'] },
  play: { name: 'Play or pause', keys: ['p'] },
  over: { name: 'Step over', keys: ['ArrowDown', 'o'], hint: 'finish this line and its calls' },
  into: { name: 'Step in', keys: ['i'], hint: 'go inside a call to the book’s code' },
  out: { name: 'Step out', keys: ['ArrowUp', 'u'], hint: 'finish this call' },
  nextTurn: { name: 'Next loop turn', keys: ['l'] },
  previousTurn: { name: 'Previous loop turn', keys: ['L'] },
  breakpoint: { name: 'Set or clear a breakpoint on this line', keys: ['b'] },
  nextBreakpoint: { name: 'Next breakpoint', keys: ['n'] },
  previousBreakpoint: { name: 'Previous breakpoint', keys: ['N'] },
  link: { name: 'Copy a link to this step', keys: ['c'] },
  help: { name: 'Help and keys', keys: ['?'] },
  close: { name: 'Back to the editor', keys: ['Escape'] },
} satisfies Record<string, { name: string; keys: string[]; hint?: string }>;

export type Command = keyof typeof COMMANDS;

const KEY_NAMES: Partial<Record<string, string>> = {
  ArrowRight: '→',
  ArrowLeft: '←',
  ArrowDown: '↓',
  ArrowUp: '↑',
  Escape: 'Esc',
};

export const keyName = (key: string): string =>
  KEY_NAMES[key] ?? (/^[A-Z]$/.test(key) ? `Shift+${key}` : key.length === 1 ? key.toUpperCase() : key);

export function tooltipOf(command: Command): string {
  const about = COMMANDS[command];
  return `${about.name}${'hint' in about ? `: ${about.hint}` : ''} (${about.keys.map(keyName).join(' or ')})`;
}

/** Fields use the arrow keys, and so does whatever has something to scroll that way. */
function hasOwnUse(target: Element, key: string): boolean {
  if (key.length === 1 || key === 'Escape') return false;
  if (target.matches('input, select')) return true;
  if (key === 'ArrowLeft' || key === 'ArrowRight')
    return target.matches('.scrolls') && target.scrollWidth > target.clientWidth;
  const box = target.closest('.scrolls');
  return key.startsWith('Arrow') && box !== null && box.scrollHeight > box.clientHeight;
}

export function commandOf(event: KeyboardEvent): Command | undefined {
  const target = event.target as Element;
  if (event.defaultPrevented || event.altKey || event.ctrlKey || event.metaKey) return undefined;
  // Caps Lock must not turn a move around.
  const isLetter = /^[a-z]$/i.test(event.key);
  const key = !isLetter ? event.key : event.shiftKey ? event.key.toUpperCase() : event.key.toLowerCase();
  if (target.closest('dialog') || hasOwnUse(target, key)) return undefined;
  return (Object.keys(COMMANDS) as Command[]).find((command) => COMMANDS[command].keys.includes(key));
}
