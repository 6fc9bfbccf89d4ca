import { charactersAmong } from '../infer/evidence.ts';
import { gridFamilies, numberGridFamilies, sortedGridFamilies } from '../inputs/grids.ts';
import { numberFamilies } from '../inputs/numbers.ts';
import { filled, mapOptions, onlyIf, type Options } from '../inputs/options.ts';
import { type ArrayShape, type Literal, type Scalar, type Shape } from '../inputs/shape.ts';
import { LETTERS, wordFamilies } from '../inputs/texts.ts';
import { itemFor, type Context, type Made } from './context.ts';
import { pumped, textOptions } from './texts.ts';

const MOST_LITERALS = 4;
const cycled = <T>(n: number, items: T[]): T[] => filled(n, (index) => items[index % items.length]);

/** The ways to fill an array of n items that are not collections themselves. */
export function itemOptions(shape: ArrayShape, n: number, context: Context): Options<unknown[]> {
  const { of, isSorted: sorted, seen = [] } = shape;
  const { families, literals } = context;
  const { random } = families;
  const repeated = onlyIf(
    !sorted,
    of.kind === 'text'
      ? pumped(seen, n, 'items')
      : onlyIf(seen.length > 1, { 'the call’s items, repeated': () => cycled(n, seen) }),
  );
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
    ...new Set([
      ...charactersAmong(literals),
      ...seen.filter((each) => !/[a-z]/i.test(String(each)) || new Set(seen).size <= MOST_LITERALS),
    ]),
  ];
  const padding = signs.some((each) => /^\d$/.test(String(each))) ? ['1', '0'] : [...LETTERS.slice(0, 2)];
  return [...new Set([...signs.slice(0, MOST_LITERALS), ...padding])].slice(
    0,
    Math.max(2, Math.min(MOST_LITERALS, signs.length) + 1),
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
