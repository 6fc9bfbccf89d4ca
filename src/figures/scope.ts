import { range } from '../engine/random.ts';
import type { Frame, Variables } from '../engine/runtime/frame.ts';
import { fieldOf, isObject } from '../engine/values/fields.ts';
import { preview } from '../engine/values/preview.ts';
import { itemsOf } from '../drawing/nodes.ts';
import { textOf } from '../drawing/shapes.ts';
import { plural } from '../text/plural.ts';

/** What captions can use besides the program's own variables. */
export const HELPERS = {
  range: (from: number, to: number): number[] => range(Math.max(0, to - from + 1), from),
  plural,
  join: (items: unknown, separator = ', '): string => itemsOf(items).map(spoken).join(separator),
  privateField: fieldOf,
};

type Compiled = (this: unknown, scope: Variables) => unknown;
const compiled = new Map<string, Compiled>();

/**
 * The variables of a whole stack, inner ones hiding outer. Of a recursive
 * function only the innermost call counts, or its callers' would show through.
 */
export function variablesOf(top: Frame | undefined): Variables {
  const innermost = new Map<string, Frame>();
  for (let frame = top; frame; frame = frame.caller) {
    for (let each: Frame | undefined = frame; each; each = each.outer) {
      if (!innermost.has(each.name || each.file)) innermost.set(each.name || each.file, each);
    }
  }
  return Object.assign({}, ...[...innermost.values()].reverse().map((frame) => frame.variables()));
}

/** Evaluates the author's expression, never text that a reader typed. */
export function evaluate(expression: string, variables: Variables): unknown {
  let run = compiled.get(expression);
  if (!run) {
    const code = expression.replace(/(\w[\w.]*)\.(#\w+)/g, 'privateField($1,"$2")');
    run = new Function('scope', `with (scope) return (${code})`) as Compiled;
    compiled.set(expression, run);
  }
  // A browser has globals such as `top`, `parent` and `length` that must not show through.
  const known: Variables = { ...HELPERS, ...variables };
  const scope = new Proxy(known, {
    has: (_, name) =>
      typeof name === 'string' && (name in known || /^(?!undefined$|is[A-Z]|parse[A-Z])[a-z]/.test(name)),
    get(_, name) {
      if (typeof name === 'symbol' || name in known) return Reflect.get(known, name);
      throw new ReferenceError(`${name} is not in scope`);
    },
  });
  return run.call(variables.this, scope);
}

export function spoken(value: unknown): string {
  if (typeof value === 'string') return value;
  return typeof value === 'number' ? textOf(value) : preview(value, isObject(value) ? 80 : 40);
}
