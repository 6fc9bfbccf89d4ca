import { expect, test } from 'vitest';
import { open, runToEnd, write } from '../support/browser.ts';
import { run } from '../support/engine.ts';
import { FAULTS } from '../support/pasted-faults.ts';

async function runIn(page, code) {
  await write(page, code);
  return runToEnd(page);
}

test('code under test in Node sees no global that the browser lacks', async () => {
  const names = (await run('console.log(JSON.stringify(Object.getOwnPropertyNames(globalThis)))')).output[0];
  const page = await open('playground/');
  expect(
    await runIn(page, `console.log(${names}.filter((name) => !(name in globalThis)).join() || 'none')`),
  ).toBe('none');
});

test('pasted code prints as in a terminal, and is told what to change', async () => {
  const page = await open('playground/');
  const code = `if (import.meta.main) for (const x of [1, 2]) process.stdout.write(x + ' '); console.log(new ListNode(3), new Set([4]).keys()); process.exit(); console.log(5);`;
  expect(await runIn(page, code)).toBe('1 2 ListNode { val: 3, next: null } [Set Iterator] { 4 }');
  for (const [fault, , message] of FAULTS) {
    await runIn(page, fault);
    await expect.poll(() => page.getByRole('log', { name: 'Output' }).innerText()).toMatch(message);
  }
});
