import type { Choice } from '../measure/report.ts';
import type { Random } from '../random.ts';
import { graphFamilies, weightFamilies, type Edge, type GraphRules } from './graphs.ts';
import { gridFamilies, numberGridFamilies } from './grids.ts';
import { intervalFamilies, numberFamilies, wholeFamilies, type NumberRules } from './numbers.ts';
import { filled, type Options } from './options.ts';
import { textFamilies, wordFamilies, type TextRules, type WordRules } from './texts.ts';
import { treeFamilies } from './trees.ts';

/** By a choice's key, the option to take. Other choices take their first. */
export type Picks = Record<string, string>;

export interface BinaryNode {
  value: number;
  left: BinaryNode | null;
  right: BinaryNode | null;
}

/**
 * Makes the parts of one input. Each method stands for several families and returns a member of
 * one; a search makes the input again and again with other picks. Rules state preconditions.
 */
export class Families {
  readonly random: Random;
  /** What was picked for this input, in order. */
  readonly choices: Choice[] = [];
  /** The argument that is being made. */
  about = '';
  readonly #picks: Picks;

  constructor(random: Random, picks: Picks = {}) {
    this.random = random;
    this.#picks = picks;
  }

  /** For families of your own. The names must be the same at every size. */
  oneOf<T>(given: Options<T>): T {
    const { about } = this;
    const options = Object.keys(given);
    const key = `${about}/${this.choices.filter((choice) => choice.about === about).length}`;
    const chosen = options.includes(this.#picks[key]) ? this.#picks[key] : options[0];
    this.choices.push({ key, about, options, chosen });
    return given[chosen]();
  }

  numbers(count: number, rules?: NumberRules): number[] {
    return this.oneOf(numberFamilies(count, this.random, rules));
  }

  whole(n: number): number {
    return this.oneOf(wholeFamilies(n));
  }

  intervals(count: number): [number, number][] {
    return this.oneOf(intervalFamilies(count, this.random));
  }

  text(length: number, rules?: TextRules): string {
    return this.oneOf(textFamilies(length, this.random, rules));
  }

  words(count: number, rules?: WordRules): string[] {
    return this.oneOf(wordFamilies(count, this.random, rules));
  }

  /** Without `cells`, a grid of whole numbers from 0 up. */
  grid<T = number>(rows: number, columns: number, cells?: T[]): T[][] {
    if (cells) return this.oneOf(gridFamilies(rows, columns, this.random, cells));
    return this.oneOf(numberGridFamilies(rows, columns, this.random)) as T[][];
  }

  /** A graph on the vertices 0 to `vertices` − 1. */
  edges(vertices: number, rules?: GraphRules): Edge[] {
    return this.oneOf(graphFamilies(vertices, this.random, rules));
  }

  weights(edges: Edge[]): number[] {
    return this.oneOf(weightFamilies(edges, this.random));
  }

  /** A search tree of the values from 1 up. It has `count` nodes, or one fewer if that is even. */
  tree(count: number, rules?: { balanced?: boolean }): BinaryNode | null {
    const { root, left, right } = this.oneOf(treeFamilies(count, this.random, rules));
    const nodes = filled(left.length, (index): BinaryNode => ({ value: index + 1, left: null, right: null }));
    nodes.forEach((node, index) => {
      node.left = nodes[left[index]] ?? null;
      node.right = nodes[right[index]] ?? null;
    });
    return nodes[root] ?? null;
  }
}

/** The kind of input that these choices made, to follow "on". */
export function describeChoices(choices: Choice[]): string {
  const byArgument = Map.groupBy(choices, ({ about }) => about);
  const parts = [...byArgument].map(([about, own]) => {
    const text = own.flatMap(({ chosen }) => chosen || []).join(', ');
    return byArgument.size > 1 && about ? `${about} = ${text}` : text;
  });
  return parts.join('; ');
}
