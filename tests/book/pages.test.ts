import { describe, expect, test, vi } from 'vitest';
import { readBook } from '../../src/book/book.ts';
import { filesUnder } from '../../src/book/files.ts';
import { typeErrors } from '../../src/book/type-check.ts';
import { NARROW } from '../../src/drawing/shapes.ts';
import { Random } from '../../src/engine/random.ts';
import { checkInput, editableNames, shuffledInput } from '../../src/figures/input.ts';
import { play } from '../../src/figures/play.ts';

const { chapters, library } = await readBook();

/** What a curious reader types: nothing, one item, equal items, zero, a negative. */
function variationsOf(figure) {
  const changed = editableNames(figure).flatMap((name) => {
    const value = figure.input[name];
    const values =
      typeof value === 'number'
        ? [0, 1, -1, value + 1, 999]
        : typeof value === 'boolean'
          ? [!value]
          : value.slice
            ? [value.slice(0, 0), value.slice(0, 1), value.slice(0, 2)]
            : [];
    if (Array.isArray(value)) values.push(value.map(() => value[0]));
    return values.map((each) => ({ ...figure.input, [name]: each }));
  });
  return [...changed, ...[1, 2].map((seed) => shuffledInput(figure, figure.input, new Random(seed)))];
}

/** A refusal in words is fine. A crash, or a caption with a hole in it, is not. */
function faultOn(figure, input) {
  try {
    checkInput(figure, input);
    const usesUndefined = JSON.stringify([figure.start, figure.moments, figure.end]).includes('undefined');
    const hole = usesUndefined ? /\bNaN\b|\[object / : /\bNaN\b|\[object |\bundefined\b/;
    return play(figure, { input, width: NARROW }).find(({ caption }) => hole.test(caption))?.caption;
  } catch (error) {
    return /Cannot (read|set)|is not (a function|iterable|in scope|defined)|Invalid \w+ length|call stack size/.test(
      error.message,
    )
      ? error.message
      : undefined;
  }
}

/** A stable sort that compares other pairs than Node's does, as another browser's may. */
function sortOtherwise(items, compare = (a, b) => (String(a) < String(b) ? -1 : 1)) {
  for (let end = 1; end < items.length; end++) {
    const item = items[end];
    let gap = end;
    for (; gap > 0 && compare(item, items[gap - 1]) < 0; gap--) items[gap] = items[gap - 1];
    items[gap] = item;
  }
  return items;
}

function playedWithOtherSort(figure) {
  const spies = [
    vi.spyOn(Array.prototype, 'sort').mockImplementation(function (compare) {
      return sortOtherwise(this, compare);
    }),
    vi.spyOn(Array.prototype, 'toSorted').mockImplementation(function (compare) {
      return sortOtherwise([...this], compare);
    }),
  ];
  try {
    return play(figure, { width: NARROW });
  } finally {
    for (const spy of spies) spy.mockRestore();
  }
}

test('the examples, the exercises and the shared module type-check', () => {
  expect(typeErrors()).toEqual([]);
});

describe.each(chapters.map((chapter) => [chapter.id, chapter]))('%s', (id, chapter) => {
  const pages = [chapter, ...chapter.sections];
  const tags = pages.flatMap((page) => page.tags);
  const figures = pages.flatMap(({ items }) => items).filter(({ kind }) => kind === 'figure');

  test('every example, exercise and setup file is on a page', () => {
    const used = tags.flatMap(({ props }) => [props.file, props.example, props.name]);
    const names = ['examples', 'exercises'].flatMap((folder) =>
      filesUnder(`content/${id}/${folder}`).map((path) => path.split(/[/.]/)[0]),
    );
    expect(names.filter((name) => !used.includes(name))).toEqual([]);
    const played = pages.flatMap(({ items }) =>
      items.flatMap(({ figure }) => Object.keys(figure?.program.modules ?? {})),
    );
    const setups = filesUnder(`content/${id}`).filter((path) => /^figures\/.*\.ts$/.test(path));
    expect(setups.filter((path) => !played.includes(path))).toEqual([]);
  });

  test('every solution has an exercise, which is what tests it', () => {
    const solved = pages.flatMap(({ items }) => items.map(({ solution }) => library.exports[solution]));
    const solutions = library.declarations.filter((each) => each.chapter === id && each.isSolution);
    expect(solutions.filter(({ file }) => !solved.includes(file)).map(({ path }) => path)).toEqual([]);
  });

  test('its figures do not depend on how a browser sorts', () => {
    const differing = figures.filter(
      ({ figure }) =>
        JSON.stringify(playedWithOtherSort(figure)) !== JSON.stringify(play(figure, { width: NARROW })),
    );
    expect(differing.map(({ id }) => id)).toEqual([]);
  });

  test('its figures survive the inputs that readers try', () => {
    const faults = figures.flatMap(({ id, figure }) =>
      variationsOf(figure).flatMap((input) => {
        const fault = faultOn(figure, input);
        return fault ? `${id} on ${JSON.stringify(input)}: ${fault}` : [];
      }),
    );
    expect(faults).toEqual([]);
  });
});
