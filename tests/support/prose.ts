import { expect } from 'vitest';
import { outputOf } from '../../src/book/example.ts';
import { readText } from '../../src/book/files.ts';
import { figureOf } from '../../src/book/items.ts';
import { findDeclaration } from '../../src/book/library.ts';
import { parsePage } from '../../src/book/page-source.ts';
import { valueOf } from '../../src/book/value.ts';
import { WIDE } from '../../src/drawing/shapes.ts';
import { copyOf } from '../../src/engine/values/copy.ts';
import { play } from '../../src/figures/play.ts';
import { evaluate } from '../../src/figures/scope.ts';
import { library } from './book.ts';

const WORDS =
  'zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen nineteen twenty';
const ORDINALS = 'zeroth first second third fourth fifth sixth seventh eighth ninth tenth eleventh twelfth';

export const word = (n) => WORDS.split(' ')[n];
export const ordinal = (n) => ORDINALS.split(' ')[n];
export const grouped = (n) => n.toLocaleString('en-US');
/** `1, 2 and 3`. */
export const listed = (items) => items.join(', ').replace(/, (?=[^,]*$)/, ' and ');

const plain = (text) => text.replace(/\s+/g, ' ').toLowerCase();

function replaced(source, from, to) {
  expect(source.split(from).length - 1, `places that hold "${from}"`).toBe(1);
  return source.replace(from, () => to);
}

/** The shared module, with one edit inside the declaration `name`. */
export function libraryWith(name, from, to) {
  const { file, signature } = findDeclaration(library, name);
  const source = library.files[file];
  const declared = source.indexOf(signature.split('\n')[0]);
  const start = source.indexOf(from, declared);
  expect(findDeclaration(library, name).code).toContain(from);
  const edited = source.slice(0, start) + to + source.slice(start + from.length);
  return { ...library, files: { ...library.files, [file]: edited } };
}

/** An export of the shared module, with the mistake that the text describes. */
export const altered = (name, from, to) => valueOf(name.split('.')[0], libraryWith(name, from, to));

/** A page's text, figures and examples, for pinning the numbers in the text to what the code does. */
export function pageOf(id) {
  const source = readText(`content/${id}.mdx`);
  const { tags } = parsePage(source);
  return {
    /** The page holds this phrase, apart from case and spacing, and not as part of a longer number. */
    says(phrase) {
      const escaped = plain(phrase).replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
      const isThere = new RegExp(`(?<!\\d)${escaped}(?![,.]?\\d)`).test(plain(source));
      expect.soft(isThere, `${id} should say "${phrase}"`).toBe(true);
    },

    /** Plays a figure. `watch(expression)` gives a value for each frame, undefined where it is out of scope. */
    figure(name, changes = {}) {
      const tag = tags.find(({ component, props }) => component === 'Figure' && props.id === name);
      const figure = figureOf(tag, library);
      const input = { ...figure.input, ...changes };
      const frames = play(figure, { width: WIDE, input });
      const watch = (expression) => {
        const values = [];
        const onFrame = (variables) => {
          try {
            values.push(copyOf(evaluate(expression, variables)));
          } catch {
            values.push(undefined);
          }
        };
        play(figure, { width: WIDE, input, onFrame });
        return values;
      };
      return { input, frames, counts: frames.at(-1).counters, watch };
    },

    /** What an example prints, by line, after the edits that the text suggests. */
    async example(file, { edits = [], module = library } = {}) {
      const original = readText(`content/${id.split('/')[0]}/examples/${file}.ts`);
      const edited = edits.reduce((code, [from, to]) => replaced(code, from, to), original);
      return (await outputOf(edited, module)).flatMap(({ text }) => text.split('\n'));
    },
  };
}
