import { formatWithOptions, inspect } from 'node-inspect-extracted';
import { tableOf } from './table.ts';

export type Level = 'log' | 'warn' | 'error';

export interface OutputEntry {
  level: Level;
  /** Without the line break that ends it. */
  text: string;
  /** No line break ends it, so the next entry goes on in the same line. */
  isOpen?: true;
}

/** `text` is called only if the print is to be shown. */
export type Print = (level: Level, text: () => string, isOpen?: true) => void;

/** Node stops at depth 2, which hides most of a list or a tree. */
const PRINT_OPTIONS = { depth: 20 };
const STACK_LINE = /\n {4,}at .*?(?::\d+:\d+|<anonymous>|index \d+)\)*/g;

function format(values: unknown[]): string {
  const text = formatWithOptions(PRINT_OPTIONS, ...values);
  // Stacks would mostly show the runner's own frames.
  return values.some((value) => typeof value === 'object') ? text.replace(STACK_LINE, '') : text;
}

/** A `console` that prints as Node's does. Values are read at the call. */
export function createConsole(print: Print): Partial<Console> {
  const timers = new Map<string, number>();
  const counts = new Map<string, number>();
  let indent = '';
  const write = (level: Level, text: () => string): void =>
    print(level, () => (indent ? text().replace(/^/gm, indent) : text()));
  const printer =
    (level: Level) =>
    (...values: unknown[]): void =>
      write(level, () => format(values));
  const [log, warn, error] = [printer('log'), printer('warn'), printer('error')];
  const timeLog = (label = 'default', ...values: unknown[]): void => {
    const start = timers.get(label);
    if (start === undefined) warn(`Warning: No such label '${label}'`);
    else log('%s: %sms', label, Number((performance.now() - start).toFixed(3)), ...values);
  };
  const group = (...values: unknown[]): void => {
    if (values.length > 0) log(...values);
    indent += '  ';
  };
  return {
    log,
    info: log,
    debug: log,
    trace: error,
    warn,
    error,
    group,
    groupCollapsed: group,
    timeLog,
    clear() {},
    dir: (value, options) =>
      write('log', () => inspect(value, { ...PRINT_OPTIONS, ...options, colors: false })),
    table: (data, columns) => write('log', () => tableOf(data, columns) ?? format([data])),
    groupEnd: () => void (indent = indent.slice(2)),
    time: (label = 'default') => void timers.set(label, performance.now()),
    countReset: (label = 'default') => void counts.delete(label),
    assert(holds, first, ...rest) {
      if (holds) return;
      if (typeof first === 'string') error(`Assertion failed: ${first}`, ...rest);
      else error('Assertion failed', ...(first === undefined ? [] : [first, ...rest]));
    },
    timeEnd(label = 'default') {
      timeLog(label);
      timers.delete(label);
    },
    count(label = 'default') {
      counts.set(label, (counts.get(label) ?? 0) + 1);
      log('%s: %d', label, counts.get(label));
    },
  };
}
