import { LIBRARY_NAME } from '../program.ts';

export const UNAVAILABLE = 'Unavailable';
export const NO_INPUT = `A program cannot read input here. Put the input in the code instead, as in const input = '3 1 2';`;

const fromLibrary = (name: string): string => `import { ${name} } from '${LIBRARY_NAME}';`;
const PRIORITY_QUEUE = `Write ${fromLibrary('PriorityQueue')} and make one with new PriorityQueue((a, b) => a - b), or b - a for the largest first. It has push, pop, peek and size, which takes no parentheses.`;
const ASSERT = 'Use console.assert(condition, message), or print the result with console.log.';

/** What other places offer and this one does not, with what to do instead. */
const ELSEWHERE: [RegExp, string][] = [
  [/^(prompt|confirm|readline|readLine|gets)$/, NO_INPUT],
  [/^(alert|print|println|printf)$/, 'Print with console.log instead.'],
  [
    /^(document|window|HTML\w*Element|requestAnimationFrame)$/,
    'The code runs without a web page. Put the input in the code, and print with console.log, or with process.stdout.write to stay on the line.',
  ],
  [/^(localStorage|sessionStorage)$/, 'Nothing is stored between runs. Keep the data in a Map.'],
  [/^((Min|Max)?(PriorityQueue|Heap))$/, `Some sites supply that class. ${PRIORITY_QUEUE}`],
  [
    /^Queue$/,
    `Some sites supply that class. Write ${fromLibrary('Queue')} It has enqueue, dequeue, peek and size, which takes no parentheses.`,
  ],
  [
    /^Deque$/,
    `Some sites supply that class. Write ${fromLibrary('RingDeque')} It has pushFront, pushBack, popFront, popBack, get and size.`,
  ],
  [/^Stack$/, `Some sites supply that class. Use an array, or write ${fromLibrary('Stack')}`],
  [
    /^(List|Tree|_)?Node$/,
    'This code does not fit the class that interview sites supply, which keeps its value in val. Paste the class above the code.',
  ],
  [/^(_|lodash)$/, 'Some sites supply Lodash. Use the methods of Array, Object and Math instead.'],
  [/^(assert|expect|describe|it|test)$/, `There is no test library here. ${ASSERT}`],
  [
    /^(Deno|Bun)$/,
    'The code runs in a browser. Put the input in the code, and print with console.log or process.stdout.write.',
  ],
  [/^Buffer$/, 'It belongs to Node. Use Uint8Array and TextEncoder instead.'],
  [/^global$/, 'Write globalThis instead.'],
];

/** An error that the reader is shown as it is, without a name before it. */
export const unavailable = (message: string): Error =>
  Object.assign(new Error(message), { name: UNAVAILABLE });

export const adviceOnGlobal = (name: string): string | undefined =>
  ELSEWHERE.find(([pattern]) => pattern.test(name))?.[1];

export function adviceOnPackage(specifier: string): string {
  if (/^(node:)?(fs|readline)\b|^prompt/.test(specifier)) return NO_INPUT;
  if (/\b(assert|test|testing|vitest|chai|jest)\b/.test(specifier) && !specifier.startsWith('.'))
    return ASSERT;
  if (/priority|heap/i.test(specifier) && !specifier.startsWith('.')) return PRIORITY_QUEUE;
  if (/^(node:)?(perf_hooks|process)$/.test(specifier))
    return 'Delete the line: process and performance are there already.';
  if (/^(node:)?util$/.test(specifier))
    return 'Print with console.log or console.dir, which format values as util does.';
  return `Code here can import from its own files and from '${LIBRARY_NAME}', as in import { name } from './file.ts';`;
}
