import spawn from 'cross-spawn';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join, resolve } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { launchChrome } from '../../scripts/chrome.ts';
import { library } from '../support/book.ts';
import { plainEnvironment } from '../support/build-site.ts';

const folder = mkdtempSync(join(tmpdir(), 'stepwise-user-'));
const { version } = JSON.parse(readFileSync('package.json', 'utf8'));
const bin = join(folder, 'node_modules/stepwise-dsa/bin/stepwise-dsa.mjs');
/** With the user's own Node, not the project's. */
const env = {
  // Windows spells it Path.
  ...Object.fromEntries(Object.entries(plainEnvironment).filter(([name]) => !/^path$/i.test(name))),
  PATH: process.env.PATH.split(delimiter)
    .filter((each) => !each.includes('node_modules'))
    .join(delimiter),
};

/** On Windows npm and npx are batch files, which Node's own functions do not start. */
function runIn(cwd, command, ...args) {
  const { status, stdout, stderr, error } = spawn.sync(command, args, {
    cwd,
    env,
    encoding: 'utf8',
    maxBuffer: 1e8,
  });
  if (status !== 0) throw error ?? new Error(`${command} ended with status ${status}.\n${stdout}${stderr}`);
  return stdout;
}
const run = (...command) => runIn(folder, ...command);

beforeAll(() => {
  // `STEPWISE_PACKAGE=git+file://…` tries that instead of a tarball.
  const source = process.env.STEPWISE_PACKAGE ?? `./stepwise-dsa-${version}.tgz`;
  if (!process.env.STEPWISE_PACKAGE) runIn('.', 'npm', 'pack', '--pack-destination', folder);
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
  run('npm', 'install', '--no-audit', '--no-fund', source);
}, 900_000);
afterAll(() => rmSync(folder, { recursive: true }));

test('the module imports, with every export and with types', () => {
  const printed = run(
    'node',
    '--input-type=module',
    '-e',
    "import * as all from 'stepwise-dsa'; console.log(`${all.binarySearch([1, 3], 3)} ${Object.keys(all).length}`)",
  );
  expect(printed.trim()).toBe(`1 ${Object.keys(library.exports).length}`);
  writeFileSync(
    join(folder, 'use.ts'),
    "import { binarySearch } from 'stepwise-dsa';\nconst index: number = binarySearch([1], 1);\n// @ts-expect-error\nbinarySearch('a', index);" +
      "\nimport { treeFind } from 'stepwise-dsa/trees';\n// @ts-expect-error\ntreeFind(index);",
  );
  expect(
    run(
      'node',
      resolve('node_modules/typescript/bin/tsc'),
      '--strict',
      '--noEmit',
      '--module',
      'nodenext',
      'use.ts',
    ),
  ).toBe('');
});

test("each chapter's entry point has what it teaches, and no solution", () => {
  const values = library.declarations.filter(
    ({ name, kind }) => kind !== 'private' && name in library.exports,
  );
  const taught = Object.groupBy(
    values.filter(({ isSolution }) => !isSolution),
    ({ chapter }) => chapter,
  );
  const script = `for (const id of ${JSON.stringify(Object.keys(taught))}) console.log(Object.keys(await import('stepwise-dsa/' + id)).join())`;
  expect(run('node', '--input-type=module', '-e', script).trim().split(/\r?\n/)).toEqual(
    Object.values(taught).map((own) =>
      own
        .map(({ name }) => name)
        .sort()
        .join(),
    ),
  );
});

test('the command explains itself', () => {
  expect(run('npx', 'stepwise-dsa', '--version').trim()).toBe(version);
  expect(run('npx', 'stepwise-dsa', '--help')).toContain('--port');
  expect(() => run('npx', 'stepwise-dsa', '--port', 'abc')).toThrow(/whole number/);
  expect(() => run('npx', 'stepwise-dsa', '--nope')).toThrow(/--help/);
});

test('the command serves a working book, and names a port that is in use', async ({ onTestFinished }) => {
  const server = spawn('node', [bin, '--port', '0'], { env });
  const browser = await launchChrome();
  onTestFinished(() => (server.kill(), browser.close()));
  const [url, port] = /http:\/\/localhost:(\d+)\//.exec(String(await once(server.stdout, 'data')));
  expect(spawn.sync('node', [bin, '--port', port], { env, encoding: 'utf8' })).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('already in use'),
  });
  const page = await browser.newPage();
  await page.goto(`${url}playground/`);
  await page.getByRole('button', { name: 'Run', exact: true }).click();
  await page.getByText('Finished.').waitFor();
  expect(await page.getByRole('log').innerText()).toBe('14');
});
