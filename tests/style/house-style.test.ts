import { parse } from 'acorn';
import { describe, expect, test } from 'vitest';
import { readBook } from '../../src/book/book.ts';
import { readText } from '../../src/book/files.ts';
import { blanksOf } from '../../src/figures/caption.ts';
import { wordingsOf } from '../../src/figures/expressions.ts';

const LIST = 'tests/style/pages.txt';
const LONGEST_INLINE_CODE = 150;

const listed = readText(LIST).split('\n');
const { pages } = await readBook();
const bound = pages.filter(({ id }) => listed.includes(id));
const free = pages.filter((page) => !bound.includes(page)).map(({ id }) => id);
if (free.length > 0)
  console.log(`Not held to the house style, as ${LIST} leaves them out: ${free.join(', ')}`);

function ternariesIn(node) {
  if (typeof node !== 'object' || node === null) return [];
  return [
    ...(node.type === 'ConditionalExpression' ? [node] : []),
    ...Object.values(node).flatMap(ternariesIn),
  ];
}

/** A caption may pick a word or two in one place. For more, it has several wordings. */
function isKnotted(wording) {
  const ternaries = blanksOf(wording).flatMap((blank) =>
    ternariesIn(parse(`(${blank})`, { ecmaVersion: 'latest', checkPrivateFields: false })),
  );
  const isShort = ({ value }) => typeof value === 'string' && value.trim().split(' ').length <= 2;
  return ternaries.length > 1 || ternaries.some((each) => ![each.consequent, each.alternate].every(isShort));
}

test('a knotted caption is told from one that picks a word', () => {
  expect(['Go {a < b ? "left" : "right"}.', '{a ? "at index " + a : "absent"}'].map(isKnotted)).toEqual([
    false,
    true,
  ]);
});

describe.each(bound.map((page) => [page.id, page]))('%s', (_, page) => {
  const { items, prose, tags, headings } = page;
  const components = tags.map(({ component }) => component);

  test('it has all its parts', () => {
    if ('sections' in page) {
      expect(headings).toEqual(
        expect.arrayContaining(['Before you start', 'What you will be able to do', 'Recap']),
      );
      expect(components).toContain('CostTable');
    } else {
      const hasOwnTool = components.some((each) => ['PracticeRound', 'Worksheet'].includes(each));
      const kinds = hasOwnTool ? ['question'] : ['example', 'figure', 'exercise', 'question'];
      expect(items.map(({ kind }) => kind)).toEqual(expect.arrayContaining(kinds));
      expect(prose.split(/\s+/).length, 'words of prose').toBeGreaterThanOrEqual(900);
    }
  });

  test('it calls nothing easy', () => {
    expect(prose.match(/\b(easy|easily|simple|simply|powerful|obviously)\b/gi)).toBeNull();
  });

  test('its options have keys, so that rewording cannot change an answer', () => {
    expect(tags.flatMap(({ props }) => props.options ?? []).filter(({ key }) => !key)).toEqual([]);
  });

  test('its figures hide no programs in strings', () => {
    const figures = items.filter(({ figure }) => figure);
    const codeOf = ({ setup = '', run }) => setup + run;
    const long = figures.filter(({ figure }) => codeOf(figure).length > LONGEST_INLINE_CODE);
    expect(
      long.map(({ id }) => id),
      'figures that need a setupFile',
    ).toEqual([]);
    const wordings = figures.flatMap(({ figure }) => wordingsOf(figure).map(({ say }) => say));
    expect(wordings.filter(isKnotted), 'captions to split with when').toEqual([]);
  });
});
