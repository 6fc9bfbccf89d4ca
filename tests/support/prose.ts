import { expect } from 'vitest';
import { outputOf } from '../../src/book/example.ts';
import { readText } from '../../src/book/files.ts';
import { figureOf, readItem } from '../../src/book/items.ts';
import { findDeclaration } from '../../src/book/library.ts';
import { parsePage } from '../../src/book/page-source.ts';
import { valueOf } from '../../src/book/value.ts';
import { watched } from '../../src/figures/watch.ts';
import { library } from './book.ts';

export const defined = (values) => values.filter((value) => value !== undefined);
/** The values that were in scope, without repeats. */
export const distinct = (values) => [...new Set(defined(values))];

const plain = (text) => text.replace(/\s+/g, ' ').toLowerCase();

function replaced(source, from, to) {
  expect(source.split(from).length - 1, `places that hold "${from}"`).toBe(1);
  return source.replace(from, () => to);
}

/** The shared module, with one edit inside the declaration `name`. */
export function libraryWith(name, from, to) {
  const { file, signature, code } = findDeclaration(library, name);
  const source = library.files[file];
  const declared = source.indexOf(signature.split('\n')[0]);
  const start = source.indexOf(from, declared);
  expect(start, `place of "${from}"`).toBeGreaterThan(-1);
  // A listing is dedented, so only the words can be compared.
  expect(plain(code)).toContain(plain(from));
  const edited = source.slice(0, start) + to + source.slice(start + from.length);
  return { ...library, files: { ...library.files, [file]: edited } };
}

/** An export of the shared module, with the mistake that the text describes in it or in its helper `name`. */
export const altered = (name, from, to, exported = name.split('.')[0]) =>
  valueOf(exported, libraryWith(name, from, to));

/** A page's figures, plots and examples, for testing the claims that it cannot compute in place. */
export function pageOf(id) {
  const [chapter] = id.split('/');
  const { tags } = parsePage(readText(`content/${id}.mdx`));

  async function plot(example) {
    const tag = { component: 'Growth', props: { id: example, title: example, caption: example, example } };
    const { series } = await readItem(tag, [], chapter, library);
    return Object.fromEntries(series.map(({ label, points }) => [label, points]));
  }

  return {
    /** Plays a figure or a diagram, with `changes` to its input. */
    figure(name, changes = {}) {
      const tag = tags.find(
        ({ component, props }) => ['Figure', 'Diagram'].includes(component) && props.id === name,
      );
      return watched(figureOf(tag, chapter, library), changes);
    },

    /** The points that a plot of an example shows, by function. */
    plot,

    /** The steps in that plot, by function and then by n. */
    async stepsIn(example) {
      const byN = (points) => Object.fromEntries(points.map(({ n, steps }) => [n, steps]));
      return Object.fromEntries(
        Object.entries(await plot(example)).map(([label, points]) => [label, byN(points)]),
      );
    },

    /** The props of a tag, such as a question's code or a diagram's setup. */
    propsOf: (name) => tags.find(({ props }) => props.id === name).props,

    /** What an example prints, by line, after the edits that the text suggests. */
    async example(file, { edits = [], module = library } = {}) {
      const original = readText(`content/${chapter}/examples/${file}.ts`);
      const edited = edits.reduce((code, [from, to]) => replaced(code, from, to), original);
      return (await outputOf(edited, module)).flatMap(({ text }) => text.split('\n'));
    },
  };
}
