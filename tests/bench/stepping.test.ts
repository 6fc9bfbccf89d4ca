import { expect, test } from 'vitest';
import { median, peakMemoryOf, report, timeClick } from '../support/bench.ts';
import { statusOf } from '../support/browser.ts';
import { playgroundWith } from '../support/playground.ts';

const bubbling = (turns) => `const items = Array.from({ length: 1000 }, () => 0).map(Math.random);
function sort(items: number[], turns: number) {
  for (let end = items.length - 1; end > 0; end--) {
    for (let i = 0; i < end; i++) {
      if (turns-- === 0) return;
      if (items[i] > items[i + 1]) [items[i], items[i + 1]] = [items[i + 1], items[i]];
    }
  }
}
sort(items, ${turns});`;

const PROGRAMS = {
  'a short sort': bubbling(2000),
  'a sort of 1,000 items': bubbling(25_500),
  'a table of 185 by 185': `const a = 'abcab'.repeat(37), b = 'bcaba'.repeat(37);
const table = Array.from({ length: a.length + 1 }, () => new Array(b.length + 1).fill(0));
for (let i = 1; i <= a.length; i++)
  for (let j = 1; j <= b.length; j++)
    if (a[i - 1] === b[j - 1]) table[i][j] = table[i - 1][j - 1] + 1;
    else table[i][j] = Math.max(table[i - 1][j], table[i][j - 1]);`,
  'a recursion of 26,000 calls': `function fibonacci(n: number): number {
  if (n < 2) return n;
  return fibonacci(n - 1) + fibonacci(n - 2);
}
console.log(fibonacci(20), fibonacci(17));`,
  'a search tree of 1,300 nodes': `function insert(node, key) {
  if (!node) return { key, left: null, right: null };
  if (key < node.key) node.left = insert(node.left, key);
  else node.right = insert(node.right, key);
  return node;
}
let root = null;
for (let count = 0; count < 1300; count++) root = insert(root, Math.floor(Math.random() * 1e4));`,
  'a search of a graph of 1,500 vertices': `const graph = [];
for (let v = 0; v < 1500; v++) graph.push([(v + 1) % 1500, (v * 7) % 1500, (v * 13 + 5) % 1500]);
for (let start = 0; start < 5; start++) {
  const queue = [start], seen = new Set(queue);
  while (queue.length > 0) {
    const vertex = queue.shift();
    for (const next of graph[vertex]) {
      if (seen.has(next)) continue;
      seen.add(next);
      queue.push(next);
    }
  }
}`,
};

/** Milliseconds from a click on Step through until the first step shows, and until the whole run is there. */
async function timeRecording(page) {
  const [whole, first] = await Promise.all([
    page.evaluate(
      () =>
        new Promise((resolve) => {
          let start;
          addEventListener('click', () => (start ??= performance.now()), true);
          new MutationObserver(() => {
            if (/Step 1 of \d+:/.test(document.querySelector('.stepper [role=status]')?.textContent ?? ''))
              resolve(performance.now() - start);
          }).observe(document.body, { subtree: true, childList: true, characterData: true });
        }),
    ),
    timeClick(page, 'Step through', '.stepper [role=status]', /Step 1 of/),
  ]);
  return { first, whole };
}

test.each(Object.entries(PROGRAMS))('recording %s', async (name, code) => {
  const page = await playgroundWith(code);
  await page.getByRole('button', { name: 'Step through', exact: true }).hover();
  await page.waitForTimeout(200);
  let times;
  const megabytes = await peakMemoryOf(page, async () => (times = await timeRecording(page)));
  const steps = Number(/Step 1 of (\d+)/.exec(await statusOf(page))[1]);
  const jumps = await page.evaluate(async (count) => {
    const slider = document.querySelector('.stepper input[type=range]');
    const { set } = Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value');
    const taken = [];
    for (let index = 0; index < 41; index++) {
      await new Promise((resolve) => setTimeout(resolve, 50));
      const start = performance.now();
      set.call(slider, Math.ceil((count * (((index * 17 + 16) % 41) + 1)) / 41));
      slider.dispatchEvent(new Event('input', { bubbles: true }));
      await null;
      void document.body.offsetHeight;
      taken.push(performance.now() - start);
    }
    return taken;
  }, steps);
  expect(await statusOf(page)).toContain(`Step ${steps} of`);
  report(`Step through, ${name}`, {
    steps: String(steps),
    'first step ms': times.first,
    'whole ms': times.whole,
    'µs a step': (1000 * times.whole) / steps,
    MB: megabytes,
    'median jump ms': median(jumps),
    'slowest jump ms': Math.max(...jumps),
  });
  await page.context().close();
});
