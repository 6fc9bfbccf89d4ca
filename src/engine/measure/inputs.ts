import type { Measurable } from '../compile/measurable.ts';
import type { Parameter } from '../compile/parameters.ts';
import { range, type Random } from '../random.ts';

type Shape = 'array' | 'number' | 'text';

interface Kind {
  label: string;
  shape: Shape;
  make(n: number, random: Random): unknown;
}

function primeUpTo(n: number): number {
  const hasFactor = range(Math.floor(Math.sqrt(n)) - 1, 2).some((factor) => n % factor === 0);
  return hasFactor ? primeUpTo(n - 1) : n;
}

/** The kinds of input that Measure can make without help. The first of each shape is its default. */
const INPUT_KINDS = {
  random: { label: 'random numbers', shape: 'array', make: (n, random) => random.shuffled(range(n)) },
  sorted: { label: 'sorted numbers', shape: 'array', make: (n) => range(n) },
  reversed: { label: 'reversed numbers', shape: 'array', make: (n) => range(n).reverse() },
  equal: { label: 'all equal', shape: 'array', make: (n) => new Array(n).fill(7) },
  number: { label: 'a number n', shape: 'number', make: (n) => n },
  prime: { label: 'a prime near n', shape: 'number', make: primeUpTo },
  text: { label: 'text', shape: 'text', make: (n, random) => random.text(n) },
  letter: { label: 'one repeated letter', shape: 'text', make: (n) => 'a'.repeat(n) },
} satisfies Record<string, Kind>;

type MadeKind = keyof typeof INPUT_KINDS;
/** `own` stands for the file's exported `input(n)`. */
export type InputKind = MadeKind | 'own';

/** A number that follows an array or a text is taken for a target, and this one is in no made array. */
const ABSENT_TARGET = -1;
const LARGEST_GRID = 256;

export function inputLabel(kind: InputKind): string {
  return kind === 'own' ? 'input(n)' : INPUT_KINDS[kind].label;
}

/** A type on one line, with arrays as `T[]`. */
function spelling(type: string): string {
  const text = type.replace(/\breadonly\b|[\s()]/g, '');
  const inner = /^(?:Readonly)?(?:Array|ArrayLike|Iterable)<(.*)>$/.exec(text)?.[1];
  return inner ? `${spelling(inner)}[]` : text;
}

/** Undefined for a type that Measure cannot make. A single capital is a type parameter. */
function shapeOf(type: string): Shape | undefined {
  if (/^((number|string|unknown|any|[A-Z])\[\]|(number|[A-Z])\[\]\[\])$/.test(spelling(type))) return 'array';
  return type === 'string' ? 'text' : /^(number|[A-Z])$/.test(type) ? 'number' : undefined;
}

const isGrid = ({ type }: Parameter): boolean => spelling(type).endsWith('[][]');

/** The kinds that suit a function's first parameter, the default first. */
export function inputsFor({ hasInput, parameters }: Measurable, name: string): InputKind[] {
  const shape = shapeOf(parameters[name]?.[0]?.type ?? '');
  const made = (Object.keys(INPUT_KINDS) as MadeKind[]).filter(
    (kind) => !shape || INPUT_KINDS[kind].shape === shape,
  );
  return hasInput ? ['own', ...made] : made;
}

export interface Recipe {
  /** `arity` is the function's `length`, for when its signature could not be read. */
  make(n: number, random: Random, arity: number): unknown[];
  /** What each parameter gets, for the reader. */
  description: string;
  largest: number;
}

/** Why Measure cannot fill these parameters, if it cannot. */
export function refusalOf(parameters: Parameter[]): string | undefined {
  const unmade = parameters.find(({ type }) => type !== '' && !shapeOf(type));
  return (
    unmade &&
    `Measure cannot make a value of type ${unmade.type} for ${unmade.name}. Export a function input(n) that returns the arguments in a list.`
  );
}

/** How to fill every parameter. The chosen kind goes to the first, and to others of its shape. */
export function recipeFor(chosen: MadeKind, given: Parameter[]): Recipe {
  const parameters = given.length > 0 ? given : [{ name: '', type: '' }];
  const first: Kind = INPUT_KINDS[chosen];
  const parts = parameters.map((parameter, index): Pick<Kind, 'label' | 'make'> => {
    const shape = index === 0 ? first.shape : (shapeOf(parameter.type) ?? 'number');
    if (shape === 'number' && first.shape !== 'number')
      return { label: String(ABSENT_TARGET), make: () => ABSENT_TARGET };
    const kind: Kind = shape === first.shape ? first : INPUT_KINDS[shape === 'text' ? 'text' : 'random'];
    if (shape === 'array' && isGrid(parameter))
      return {
        label: `n rows of ${kind.label}`,
        make: (n, random) => range(n).map(() => kind.make(n, random)),
      };
    if (shape === 'array' && spelling(parameter.type) === 'string[]') {
      const make: Kind['make'] = (n, random) =>
        (kind.make(n, random) as number[]).map((item) => String(item).padStart(4, '0'));
      return { label: `${kind.label}, as strings`, make };
    }
    return kind;
  });
  return {
    make(n, random, arity) {
      const args = parts.map(({ make }) => make(n, random));
      return given.length === 0 && arity > 1 ? [...args, ABSENT_TARGET] : args;
    },
    description: parts
      .map(({ label }, index) => (index > 0 ? `${parameters[index].name}: ${label}` : label))
      .join(', '),
    largest: parameters.some(isGrid) ? LARGEST_GRID : Infinity,
  };
}
