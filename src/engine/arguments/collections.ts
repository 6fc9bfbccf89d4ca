import { charactersAmong } from '../infer/evidence.ts';
import { gridFamilies, numberGridFamilies, sortedGridFamilies } from '../inputs/grids.ts';
import { numberFamilies } from '../inputs/numbers.ts';
import { filled, mapOptions, onlyIf, type Options } from '../inputs/options.ts';
import {
  isLinked,
  partsOf,
  type ArrayShape,
  type Literal,
  type Scalar,
  type Shape,
} from '../inputs/shape.ts';
import { LETTERS, repeatedTo, textFamilies, wordFamilies } from '../inputs/texts.ts';
import { assemble, itemFor, type Context, type Made } from './context.ts';
import { linkedFormOf, listOf } from './nodes.ts';

const MOST_LITERALS = 4;
const isNumeric = ({ kind }: Shape): boolean => kind === 'number' || kind === 'unknown' || kind === 'bigint';
const cycled = <T>(n: number, items: T[]): T[] => filled(n, (index) => items[index % items.length]);
const renamed = <T>(options: Options<T>, name: (old: string) => string): Options<T> =>
  Object.fromEntries(Object.entries(options).map(([old, make]) => [name(old), make]));

/** The usual families, then those of the characters that the code and its calls mention. */
export function textOptions(
  shape: Scalar,
  n: number,
  { families: { random }, literals }: Context,
): Options<string> {
  const { alphabet, seen = [], isCoded } = shape;
  const given = seen.map(String).reduce((a, b) => (b.length > a.length ? b : a), '');
  const mentioned = [...new Set(literals.filter((each) => typeof each === 'string').join(''))].join('');
  const own = [...new Set(mentioned + (mentioned.length === 1 ? 'a' : ''))].join('');
  const ofCode = renamed(
    textFamilies(n, random, { alphabet: own || 'a' }),
    (name) => `${name}, of the code’s own characters`,
  );
  return {
    ...textFamilies(n, random, { alphabet, anyCharacter: !alphabet && !isCoded }),
    ...onlyIf(given.length > 1, { 'the call’s text, repeated': () => repeatedTo(n, given) }),
    ...onlyIf(!alphabet && own, ofCode),
    ...onlyIf(
      !alphabet,
      Object.fromEntries(
        [...mentioned].slice(1, MOST_LITERALS).map((each) => [`only '${each}'`, () => each.repeat(n)]),
      ),
    ),
    ...onlyIf(!alphabet && !/[a-z]/i.test(given), {
      'the digit 1, repeated': () => '1'.repeat(n),
      'the digit 2, repeated': () => '2'.repeat(n),
    }),
  };
}

/** The ways to fill an array of n items that are not collections themselves. */
export function itemOptions(shape: ArrayShape, n: number, context: Context): Options<unknown[]> {
  const { of, isSorted: sorted, seen = [] } = shape;
  const { families, literals } = context;
  const { random } = families;
  const repeated = onlyIf(seen.length > 1 && !sorted, {
    'the call’s items, repeated': () => cycled(n, seen),
  });
  if (of.kind === 'text') {
    const characters = mapOptions(textOptions(of, n, context), (text) =>
      sorted ? [...text].sort() : [...text],
    );
    if (of.isCharacter) return { ...characters, ...repeated };
    const tokens = literals.filter((each) => typeof each === 'string');
    const mentioned = onlyIf(tokens.length > 0 && !sorted, {
      'numbers, then the code’s own words': () => [...filled(n / 2 + 1, () => '1'), ...cycled(n / 2, tokens)],
    });
    return { ...wordFamilies(n, random, { sorted }), ...repeated, ...mentioned };
  }
  if (of.kind === 'number' && of.isFraction) {
    return mapOptions(numberFamilies(n, random, { sorted, least: 0 }), (ranks) =>
      ranks.map((rank) => rank / n),
    );
  }
  const numbers = literals.filter((each) => typeof each === 'number').slice(0, MOST_LITERALS);
  const options = {
    ...numberFamilies(n, random, { sorted }),
    ...Object.fromEntries(numbers.map((each) => [`all ${each}`, () => filled(n, () => each)])),
    ...onlyIf(numbers.length > 1, {
      'the code’s own numbers': () => {
        const items = cycled(n, numbers);
        return sorted ? items.sort((a, b) => a - b) : items;
      },
    }),
  };
  const typed =
    of.kind === 'number' || of.kind === 'unknown'
      ? options
      : mapOptions(options, (ranks) => ranks.map((rank) => itemFor(of, Math.trunc(rank), context)));
  return { ...typed, ...repeated };
}

/** Tuples or records. Two numbers make an interval; any other part is a column of its own. */
export function makeTable(entry: Shape, n: number, context: Context): Made {
  const { families } = context;
  const parts = partsOf(entry);
  const numeric = parts.filter(([, part]) => isNumeric(part)).map(([key]) => key);
  const columns = new Map<string | number, unknown[]>();
  const isInterval =
    numeric.length > 1 && families.oneOf({ '': () => true, 'unrelated columns': () => false });
  if (isInterval) {
    const intervals = families.intervals(n);
    for (const end of [0, 1])
      columns.set(
        numeric[end],
        intervals.map((interval) => interval[end]),
      );
  }
  for (const [key, part] of parts) {
    if (columns.has(key)) continue;
    const isSearched = columns.size < 3 && (isNumeric(part) || part.kind === 'text');
    const ranks = isSearched ? families.numbers(n, { least: 1 }) : filled(n, (index) => index + 1);
    columns.set(
      key,
      ranks.map((rank) => itemFor(part, rank, context)),
    );
  }
  const value = filled(n, (row) => assemble(entry, context, (_, key) => columns.get(key)?.[row]));
  return { value, items: columns.get(parts[0]?.[0]) ?? value };
}

/** Linked lists that hold n nodes between them. */
export function makeLists(entry: Shape, n: number, context: Context): Made | undefined {
  if (!isLinked(entry) || linkedFormOf(entry) !== 'list') return undefined;
  const count = context.families.oneOf({
    'many short lists': () => Math.ceil(n / 2),
    'two long lists': () => 2,
  });
  const value = filled(count, (list) =>
    listOf(
      entry,
      filled(n / count, (at) => at * count + list),
      context,
    ),
  );
  return { value, items: filled(n, (index) => index) };
}

/** Cells that the calls show or the code mentions, with at least two kinds. */
function cellsOf(cell: Shape, literals: Literal[]): Literal[] | undefined {
  if (cell.kind === 'boolean') return [true, false];
  if (cell.kind === 'oneOf') return cell.values;
  if (cell.kind !== 'text' && (cell.kind !== 'unknown' || charactersAmong(literals).length === 0))
    return undefined;
  const seen = (cell.kind === 'text' ? (cell.seen ?? []) : []).flatMap((each) =>
    (cell as Scalar).isRow ? [...String(each)] : each,
  );
  const signs = [
    ...new Set([...charactersAmong(literals), ...seen.filter((each) => !/[a-z]/i.test(String(each)))]),
  ];
  const padding = signs.some((each) => /^\d$/.test(String(each))) ? ['1', '0'] : [...LETTERS.slice(0, 2)];
  return [...new Set([...signs.slice(0, 3), ...padding])].slice(
    0,
    Math.max(2, Math.min(4, signs.length + 1)),
  );
}

export function makeGrid({ of: row }: ArrayShape, context: Context): Made {
  const { families, literals } = context;
  const [rows, columns] = [context.sizeOf('rows'), context.sizeOf('columns')];
  const cell = row.kind === 'array' ? row.of : row;
  const cells = cellsOf(cell, literals);
  const mentioned = literals.filter((each): each is number => Number.isInteger(each));
  const grid = families.oneOf<unknown[][]>(
    cells
      ? gridFamilies(rows, columns, families.random, cells)
      : row.kind === 'array' && row.isSorted
        ? sortedGridFamilies(rows, columns)
        : numberGridFamilies(rows, columns, families.random, [...new Set([1, 0, ...mentioned])]),
  );
  const isPlain = cells !== undefined || cell.kind === 'number' || cell.kind === 'unknown';
  const value = grid.map((line) =>
    row.kind === 'text'
      ? line.join('')
      : isPlain
        ? line
        : line.map((rank) => itemFor(cell, rank as number, context)),
  );
  return { value, items: grid.map((line, at) => line[Math.min(at, columns - 1)]) };
}
