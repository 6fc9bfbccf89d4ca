import type { Files } from '../../src/engine/program.ts';

const titleOf = (name: string): string => name[0].toUpperCase() + name.slice(1).replaceAll('-', ' ');

export function chapterFiles(chapter: string): Files {
  return {
    [`content/${chapter}/index.mdx`]: `---
title: '${titleOf(chapter)}'
summary: One sentence that says what this chapter is about.
---

## Before you start

Say what the reader needs to know.

## What you will be able to do

Say what the reader will learn.

## Recap

Repeat the main results.
`,
  };
}

export function sectionFiles(chapter: string, name: string): Files {
  return {
    [`content/${chapter}/${name}.mdx`]: `---
title: '${titleOf(name)}'
summary: One sentence, for the contents and for search.
---

Open on a concrete problem. A figure runs real code, and draws the moments that you pick.

<Figure
  id="${name}"
  title="Adding up"
  input={{ items: [3, 8, 5] }}
  setup="let total = 0"
  run="for (const [index, item] of items.entries()) { total += item; }"
  show={[{ array: 'items', pointers: ['index'] }, { values: ['total'] }]}
  start="Nothing has been added yet."
  moments={[{ after: 'total += item', look: 'index', count: 'additions', say: 'Adding {item} makes {total}.' }]}
/>

That took <Value figure="${name}" of="counts.additions" as="words" /> additions. Readers can edit and run an example.

<Example file="${name}" title="Add up a list" />

<Predict
  id="${name}"
  title="An empty list"
  code={\`
    let total = 0;
    for (const item of []) total += item;
    console.log(total);
  \`}
  why="The loop has nothing to visit, so the total stays as it began."
/>
`,
    [`content/${chapter}/examples/${name}.ts`]: `const items = [3, 8, 5];

let total = 0;
for (const item of items) total += item;

console.log('total:', total);
`,
  };
}

/** `solution` is the name of the function that the reader writes. */
export function exerciseFiles(chapter: string, name: string, solution: string): Files {
  const folder = `content/${chapter}/exercises/${name}`;
  const signature = '(items: readonly number[]): number';
  return {
    [`src/dsa/${chapter}/solutions/${name}.ts`]: `/** The sum of the items, which is 0 if there are none. */
export function ${solution}${signature} {
  let total = 0;
  for (const item of items) total += item;
  return total;
}
`,
    [`${folder}/prompt.md`]: `---
title: '${titleOf(name)}'
difficulty: warm-up
techniques: [scanning]
solution: ${solution}
---

Return the sum of the numbers in \`items\`, or 0 if there are none. Leave the array as it is.

## Hint

What do you need to remember as you go along the array?

## Hint

Start a total at 0, and add each item to it.

## Solution

One pass visits each item once, and keeps nothing but the total.
`,
    [`${folder}/starter.ts`]: `export function ${solution}${signature} {
  // Add up the items.
  return 0;
}
`,
    [`${folder}/checks.ts`]: `import type { FunctionChecks } from 'stepwise-checks';
import { ${solution} } from 'stepwise-dsa';

export default {
  solution: ${solution},
  arguments: 'untouched',
  cases: {
    'three items': [[3, 8, 5]],
    'an empty array': [[]],
  },
  random: (random, size) => [random.integers(size, -9, 9)],
  growth: {
    time: 'n',
    input: (n, every) => [every.numbers(n)],
  },
} satisfies FunctionChecks<typeof ${solution}>;
`,
    [`${folder}/attempts.ts`]: `export function right${signature} {
  return items.reduce((sum, item) => sum + item, 0);
}

export function offByOne${signature} {
  return right(items.slice(1));
}

export const constant = (): number => 16;

export function tooSlow${signature} {
  const totalsSoFar = items.map((_, index) => right(items.slice(0, index + 1)));
  return totalsSoFar.at(-1) ?? 0;
}
`,
  };
}
