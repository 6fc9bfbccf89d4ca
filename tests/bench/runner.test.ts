import { transformSync } from 'esbuild';
import { readFileSync, statSync } from 'node:fs';
import { expect, test } from 'vitest';
import { range } from '../../src/engine/random.ts';
import { gzippedKilobytes, median, report, LOAD_RUNNER, timeClick, watchScripts } from '../support/bench.ts';
import { open, reach, runToEnd, sections, site } from '../support/browser.ts';
import { playgroundWith } from '../support/playground.ts';

const SMALL = 'const items: number[] = [3, 1, 2];\nconsole.log(items.toSorted());';
const HEAVY = `const start = performance.now();
function sieve(n: number) { const out = new Uint8Array(n); let count = 0; for (let i = 2; i < n; i++) if (!out[i]) { count++; for (let j = i * i; j < n; j += i) out[j] = 1; } return count; }
function mix(n: number) { let sum = 0; for (let i = 0; i < n; i++) sum = (sum * 31 + i) | 0; return sum; }
function fibonacci(n: number): number { return n < 2 ? n : fibonacci(n - 1) + fibonacci(n - 2); }
const results = [sieve(1e7), mix(1e8), fibonacci(33)].join();
console.log(results + ' ' + (performance.now() - start));`;

function inBareWorker(page, source) {
  return page.evaluate(
    (code) =>
      new Promise((resolve) => {
        const start = performance.now();
        const worker = new Worker(
          URL.createObjectURL(new Blob([`console.log = (value) => postMessage(String(value));${code}`])),
        );
        worker.onmessage = ({ data }) => (
          resolve({ milliseconds: performance.now() - start, printed: data }),
          worker.terminate()
        );
      }),
    transformSync(source, { loader: 'ts' }).code,
  );
}

test('warm click to first output', async () => {
  const page = await playgroundWith(SMALL);
  const [ours, bare] = [[], []];
  for (const _ of range(21)) {
    await page.waitForTimeout(300);
    ours.push(await timeClick(page, 'Run', '.output', /1, 2, 3/));
    await page.waitForTimeout(300);
    const { milliseconds, printed } = await inBareWorker(page, SMALL);
    expect(printed).toBe('1,2,3');
    bare.push(milliseconds);
  }
  report('Warm run', {
    'ours ms': median(ours),
    'bare worker ms': median(bare),
    ratio: median(ours) / median(bare),
  });
});

test('a compute-heavy program', async () => {
  const page = await playgroundWith(HEAVY);
  const [ours, bare] = [[], []];
  for (const _ of range(5)) {
    ours.push((await runToEnd(page)).split(' '));
    bare.push((await inBareWorker(page, HEAVY)).printed.split(' '));
  }
  expect(ours[0][0]).toBe(bare[0][0]);
  const [a, b] = [ours, bare].map((runs) => median(runs.map(([, time]) => Number(time))));
  report('Heavy run', { 'ours ms': a, 'bare worker ms': b, ratio: a / b });
});

test('the first run, against loading the TypeScript compiler', async () => {
  const compiler = transformSync(readFileSync('node_modules/typescript/lib/typescript.js', 'utf8'), {
    minify: true,
  }).code;
  const [firstClick, cold, typescript] = [[], [], []];
  let kilobytes;
  for (const _ of range(5)) {
    const playground = await playgroundWith(SMALL);
    firstClick.push(await timeClick(playground, 'Run', '.output', /1, 2, 3/));
    await playground.context().close();
    const page = await open('cost-model/');
    const scripts = watchScripts(page);
    cold.push(
      await page.evaluate(
        `(async () => { const start = performance.now(); await (await ${LOAD_RUNNER}).runCode(${JSON.stringify(SMALL)}); return performance.now() - start; })()`,
      ),
    );
    kilobytes = scripts();
    // From memory, which spares the compiler even the loopback download.
    const compiled = await page.evaluate(
      async ([text, source]) => {
        const src = URL.createObjectURL(new Blob([text]));
        const start = performance.now();
        await new Promise((onload) =>
          document.head.append(Object.assign(document.createElement('script'), { src, onload })),
        );
        return { code: window.ts.transpile(source, { target: 99 }), milliseconds: performance.now() - start };
      },
      [compiler, SMALL],
    );
    const { milliseconds, printed } = await inBareWorker(page, compiled.code);
    expect(printed).toBe('1,2,3');
    typescript.push(compiled.milliseconds + milliseconds);
    await page.context().close();
  }
  const size = gzippedKilobytes(compiler);
  report('First run, bytes', { 'ours KB': kilobytes, 'compiler KB': size, 'times better': size / kilobytes });
  report('First run, time', {
    'first click ms': median(firstClick),
    'with nothing loaded ms': median(cold),
    'compiler ms': median(typescript),
    'times better': median(typescript) / median(firstClick),
    'with nothing loaded': median(typescript) / median(cold),
  });
});

test.each([1280, 360])('script weight and layout shift of the heaviest page, %i px wide', async (width) => {
  const sizeOf = ({ id }) => statSync(`${site.folder}/${id}/index.html`).size;
  const [section] = sections.toSorted((a, b) => sizeOf(b) - sizeOf(a));
  let scripts;
  const page = await open(section.url, {
    viewport: { width, height: 600 },
    before: (each) => (scripts = watchScripts(each)),
  });
  await page.waitForLoadState('networkidle');
  const inline = gzippedKilobytes((await page.locator('script:not([src])').allTextContents()).join());
  const atTop = scripts() + inline;
  while (
    await page.evaluate(() => (scrollBy(0, 400), scrollY + innerHeight < document.body.scrollHeight - 1))
  )
    await page.waitForTimeout(200);
  const shift = await page.evaluate(() => {
    const observer = new PerformanceObserver(() => {});
    observer.observe({ type: 'layout-shift', buffered: true });
    return observer.takeRecords().reduce((sum, { value }) => sum + value, 0);
  });
  expect(await runToEnd(await reach(page, `[data-item="${section.examples[0].id}"]`))).not.toBe('');
  report(`${section.id} at ${width} px`, {
    'HTML KB': gzippedKilobytes(readFileSync(`${site.folder}/${section.id}/index.html`)),
    'script at the top KB': atTop,
    'after a run KB': scripts() + inline,
    'layout shift': shift,
  });
});
