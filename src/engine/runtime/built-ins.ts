import { isObject, lengthInWords, sizeOf } from '../values/fields.ts';

/** Steps for one call of a built-in. `before` is the receiver's old size. */
type Cost = (call: { before: number; args: unknown[]; result: unknown; receiver: unknown }) => number;

interface Rule {
  /** For the page that publishes the cost model. */
  charge: string;
  cost: Cost;
  /** Completes a sentence that starts with the built-in's name. Absent if the cost is constant. */
  does?: string;
  /** Which object the call changes, if any. */
  changes?: 'receiver' | 'first argument';
  /** Names by owner; `Array` covers typed arrays too. */
  names: Record<string, string>;
}

const distanceTo = (found: unknown, size: number): number =>
  typeof found === 'number' && found >= 0 ? found + 1 : size;
const startOf = (index: unknown, size: number): number =>
  typeof index !== 'number' || Number.isNaN(index)
    ? 0
    : index < 0
      ? Math.max(0, size + index)
      : Math.min(index, size);
const scanFrom = (found: unknown, size: number, from: unknown): number =>
  Math.max(1, distanceTo(found, size) - startOf(from, size));
const sortCost: Cost = ({ before }) => Math.ceil(before * Math.log2(before + 1));

const { indexOf: arrayIndexOf } = Array.prototype;
const { indexOf: textIndexOf } = String.prototype;
const { apply, construct } = Reflect;

/** The cost model: work that a built-in does without a loop being written. */
export const BUILT_IN_RULES: Rule[] = [
  {
    charge: '1 step',
    cost: () => 1,
    changes: 'receiver',
    names: {
      'Array.prototype': 'push pop',
      'Map.prototype': 'set delete clear',
      'Set.prototype': 'add delete clear',
    },
  },
  {
    charge: '1 step',
    cost: () => 1,
    names: { 'Map.prototype': 'get has', 'Set.prototype': 'has' },
  },
  {
    charge: '1 step for each item passed on the way to the match',
    does: 'scans the items',
    cost: ({ result, before, args }) => scanFrom(result, before, args[1]),
    names: { 'Array.prototype': 'indexOf', 'String.prototype': 'indexOf' },
  },
  {
    charge: '1 step for each item passed on the way to the match',
    does: 'scans the items',
    cost: ({ result, before, receiver, args }) => {
      const found = result
        ? apply(typeof receiver === 'string' ? textIndexOf : arrayIndexOf, receiver, args)
        : -1;
      return scanFrom(found, before, args[1]);
    },
    names: { 'Array.prototype': 'includes', 'String.prototype': 'includes' },
  },
  {
    charge: '1 step for each item passed on the way to the match',
    does: 'scans the items',
    cost: ({ result, before }) => before - Math.max(0, Number(result)),
    names: { 'Array.prototype': 'lastIndexOf', 'String.prototype': 'lastIndexOf' },
  },
  {
    charge: '1 step for each item in the array',
    does: 'moves every item',
    cost: ({ before }) => before,
    changes: 'receiver',
    names: { 'Array.prototype': 'shift unshift reverse copyWithin' },
  },
  {
    charge: '1 step for each item written',
    does: 'writes every item',
    cost: ({ before, args }) =>
      (args[2] === undefined ? before : startOf(args[2], before)) - startOf(args[1], before),
    changes: 'receiver',
    names: { 'Array.prototype': 'fill' },
  },
  {
    charge: '1 step for each item written',
    does: 'writes every item',
    cost: ({ args }) => sizeOf(args[0]),
    changes: 'receiver',
    names: { 'Array.prototype': 'set' },
  },
  {
    charge: '1 step for each item from the position to the end, and each one added',
    does: 'moves the later items',
    cost: ({ before, args }) => before - startOf(args[0], before) + Math.max(0, args.length - 2),
    changes: 'receiver',
    names: { 'Array.prototype': 'splice' },
  },
  {
    charge: 'n log₂ n steps',
    does: 'sorts the array',
    cost: sortCost,
    changes: 'receiver',
    names: { 'Array.prototype': 'sort' },
  },
  {
    charge: 'n log₂ n steps',
    does: 'sorts the array',
    cost: sortCost,
    names: { 'Array.prototype': 'toSorted' },
  },
  {
    charge: '1 step for each item or character in the result',
    does: 'builds a copy',
    cost: ({ result }) => sizeOf(result),
    names: {
      'Array.prototype': 'slice concat flat flatMap toReversed toSpliced with',
      'String.prototype': 'slice substring substr concat repeat padStart padEnd',
      Array: 'from',
      Object: 'keys values entries fromEntries getOwnPropertyNames',
      Reflect: 'ownKeys',
      'Iterator.prototype': 'toArray',
    },
  },
  {
    charge: '1 step for each item or character it is called on',
    does: 'goes through every item',
    cost: ({ before }) => before,
    names: {
      'Array.prototype': 'join map filter forEach reduce reduceRight',
      'String.prototype':
        'replace replaceAll match matchAll search toLowerCase toUpperCase trim trimStart trimEnd normalize localeCompare',
      'Map.prototype': 'forEach',
      'Set.prototype':
        'forEach union intersection difference symmetricDifference isSubsetOf isSupersetOf isDisjointFrom',
    },
  },
  {
    charge: '1 step for each character of the text, where a number counts as one',
    does: 'goes through the whole text',
    cost: ({ args, result, receiver }) => {
      if (typeof receiver !== 'string') return lengthInWords(typeof args[0] === 'string' ? args[0] : result);
      return Math.max(sizeOf(result), lengthInWords(receiver));
    },
    names: { 'String.prototype': 'split', JSON: 'stringify parse' },
  },
  {
    charge: '1 step for each item or character in the argument',
    does: 'reads all of its argument',
    cost: ({ args }) => sizeOf(args[0]),
    names: {
      'String.prototype': 'startsWith endsWith',
      Object: 'groupBy',
      Map: 'groupBy',
      globalThis: 'structuredClone',
    },
  },
  {
    charge: '1 step for each character passed on the way to the end of the match',
    does: 'scans the text',
    cost: ({ args, result, receiver }) => {
      // A global or sticky search goes on from where the last one ended.
      const { global, sticky } = receiver as RegExp;
      const match = result as RegExpExecArray | null;
      if (match) return match[0].length + (global || sticky ? 0 : match.index);
      return sticky ? 1 : sizeOf(args[0]);
    },
    names: { 'RegExp.prototype': 'exec' },
  },
  {
    charge: '1 step for each argument passed',
    does: 'copies every argument',
    cost: ({ args }) => sizeOf(args.at(-1)),
    names: { 'Function.prototype': 'apply', Reflect: 'apply construct' },
  },
  {
    charge: '1 step for each property in the last argument',
    does: 'copies every property',
    cost: ({ args }) => (isObject(args.at(-1)) ? sizeOf(args.at(-1)) : 1),
    changes: 'first argument',
    names: { Object: 'assign defineProperty defineProperties', Reflect: 'set deleteProperty defineProperty' },
  },
];

export function ruleFor(name: string): Rule | undefined {
  return BUILT_IN_RULES.find(({ names }) =>
    Object.values(names).some((list) => list.split(' ').includes(name)),
  );
}

export interface BuiltInListener {
  /** False while the engine itself is at work. */
  listening: boolean;
  usedBuiltIn(name: string, steps: number, changed: unknown, result: unknown, args?: unknown[]): void;
}

type Owner = Record<string, unknown>;

function ownersOf(path: string): Owner[] {
  const owner = path
    .split('.')
    .reduce<Owner | undefined>((parent, key) => parent?.[key] as Owner, globalThis as Owner);
  const typed = Object.getPrototypeOf(Int8Array);
  const alike = path === 'Array.prototype' ? [typed.prototype] : path === 'Array' ? [typed] : [];
  return owner ? [owner, ...alike] : [];
}

/**
 * Replaces the built-ins themselves, so that aliases and computed names are
 * charged too. It cannot be undone: call it only in a worker of its own.
 */
export function watchBuiltIns(listener: BuiltInListener): void {
  for (const rule of BUILT_IN_RULES) {
    for (const [path, names] of Object.entries(rule.names)) {
      for (const owner of ownersOf(path)) {
        for (const name of names.split(' ')) watch(owner, name, rule, listener);
      }
    }
  }
}

const OTHER_OWNERS = ['Array.prototype', 'String.prototype', 'Number.prototype', 'Math', 'globalThis'];

/**
 * Reports uses of a built-in that has no cost of its own, such as `max` or `Set`, for as long as
 * it is forbidden. It throws in a worker that is already locked down.
 */
export function watchByName(name: string, listener: BuiltInListener, isForbidden: () => boolean): void {
  if (ruleFor(name)) return;
  const owners = OTHER_OWNERS.flatMap(ownersOf).filter((owner) => Object.hasOwn(owner, name));
  if (owners.length === 0) throw new Error(`There is no built-in named ${name} to rule out.`);
  const report = (): void => {
    if (listener.listening && isForbidden()) listener.usedBuiltIn(name, 1, undefined, undefined);
  };
  for (const owner of owners) {
    owner[name] = new Proxy(owner[name] as () => unknown, {
      apply: (target, receiver, args) => (report(), apply(target, receiver, args)),
      construct: (target, args, newTarget) => (report(), construct(target, args, newTarget)),
    });
  }
}

function watch(owner: Owner, name: string, { cost, changes }: Rule, listener: BuiltInListener): void {
  const original = owner[name];
  if (typeof original !== 'function') return;
  const { [name]: watched } = {
    [name](this: unknown, ...args: unknown[]): unknown {
      if (!listener.listening) return apply(original, this, args);
      const before = sizeOf(this);
      const result: unknown = apply(original, this, args);
      listener.listening = false;
      let steps: number;
      try {
        steps = cost({ before, args, result, receiver: this });
      } finally {
        listener.listening = true;
      }
      const changed = changes === 'receiver' ? this : changes && args[0];
      listener.usedBuiltIn(name, steps >= 1 ? steps : 1, changed, result, args);
      return result;
    },
  };
  Object.defineProperty(watched, 'length', { value: original.length });
  owner[name] = watched;
}
