import { once } from 'node:events';
import { createServer } from 'node:http';
import { expect, test } from 'vitest';
import { open, press, runToEnd, statusOf, write } from '../support/browser.ts';

async function run(page, code) {
  await write(page, code);
  return runToEnd(page);
}

test.each([
  ['a loop', 'while (true) {}', /endless loop.*line 2/s],
  ['a loop in try', 'for (;;) { try { while (true) {} } catch {} }', /endless loop.*line 2/s],
  ['printing', 'for (;;) console.log("x");', /too much output.*line 2/s],
  ['timers', 'setInterval(() => {}, 1);', /timer.*line 2/s],
  ['allocation', 'const a = []; while (true) a.push(new Array(1e6).fill(0));', /memory.*line 2/s],
  [
    'small allocations',
    'const a = []; while (true) a.push({ n: a.length });',
    /(memory|endless loop).*line 2/s,
  ],
  ['recursion', 'const f = () => f(); f();', /Stack overflow.*line 2/s],
])('endless %s ends with its cause, and the next run works', async (_, code, message) => {
  const page = await open('playground/');
  const output = await run(page, `console.log("before");\n${code}`);
  expect(output.slice(0, 6)).toBe('before');
  expect(output.slice(-400)).toMatch(message);
  expect(await page.locator('.cm-errorLine').innerText()).toBe(code);
  expect(await run(page, 'console.log(1)')).toBe('1');
});

test('honest heavy work finishes, Stop stops, and each run starts clean', async () => {
  const page = await open('playground/');
  const sieve =
    'const out = new Uint8Array(1e7); let n = 0; for (let i = 2; i < 1e7; i++) if (!out[i]) { n++; for (let j = i * i; j < 1e7; j += i) out[j] = 1; } console.log(n);';
  expect(await run(page, sieve)).toBe('664579');
  expect(
    await run(page, 'let n = 0; for (let i = 0; i < 1e8; i++) n++; globalThis.left = n; console.log(n);'),
  ).toBe('100000000');
  expect(await run(page, 'console.log(globalThis.left)')).toBe('undefined');
  await write(page, 'for (;;);');
  await press(page, 'Run');
  await press(page, 'Stop');
  expect(await statusOf(page)).toContain('Stopped.');
});

test('code reaches neither the page, nor storage, nor a server', async ({ onTestFinished }) => {
  const heard = [];
  const server = createServer((request, response) => (heard.push(request.url), response.end())).on(
    'upgrade',
    (request) => heard.push(request.url),
  );
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  const url = `http://127.0.0.1:${server.address().port}/`;
  const page = await open('playground/', { expectedErrors: /Content Security Policy/ });
  const tries = [
    'document.title',
    'localStorage.length',
    'indexedDB.open("x")',
    'caches.keys()',
    `fetch("${url}")`,
    `importScripts("${url}")`,
    `(0, eval)('import("${url}")')`,
  ];
  const output = await run(
    page,
    tries
      .map((each) => `try { await ${each}; console.log("reached") } catch { console.log("refused") }`)
      .join('\n'),
  );
  expect(output.split('\n')).toEqual(tries.map(() => 'refused'));
  expect(heard).toEqual([]);
});
