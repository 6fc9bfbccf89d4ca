import { spawnSync } from 'node:child_process';
import { cpSync, readdirSync, symlinkSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect, test } from 'vitest';
import { withSection } from '../../scripts/scaffold/contents.ts';
import { planOf } from '../../scripts/scaffold/plan.ts';
import { plainEnvironment } from '../support/build-site.ts';
import { temporaryFolder } from '../support/folder.ts';

test.each([
  ['', /Usage/],
  ['section searching', /Usage/],
  ['exercise searching/binary-search', /Usage/],
  ['section searching/2-sum', /"2-sum" cannot be a name/],
  ['section ../outside', /".." cannot be a name/],
  ['section searching/binary-search', /is taken/],
  ['section searching/first-match', /already has the item figure-first-match/],
  ['section teach/intro', /uses the name "teach"/],
  ['exercise searching/absent total', /no section searching\/absent/],
  ['exercise searching/binary-search is-prime', /already exports isPrime/],
  ['exercise searching/binary-search boundaries', /already has a file named boundaries.ts/],
  ['exercise searching/binary-search delete', /cannot be called delete/],
])('"new %s" is refused', (command, message) => {
  expect(() => planOf(command.split(' '))).toThrow(message);
});

test('a section joins its chapter however the list ends', () => {
  const contents = (list) => `export const contents = [{ title: 'T', chapters: { 'a-b': ${list} } }];`;
  expect(['[]', "['x']", "['x',]"].map((list) => withSection(contents(list), 'a-b', 'y'))).toEqual(
    ["['y']", "['x','y']", "['x','y']"].map(contents),
  );
});

test('in a fork, a new chapter, section and exercise pass the linter, the build, the tests and the house style', () => {
  const fork = temporaryFolder();
  for (const name of readdirSync('.').filter((each) => !/^(node_modules|dist|lib|\.git|\.astro)$/.test(each)))
    cpSync(name, join(fork, name), { recursive: true });
  symlinkSync(resolve('node_modules'), join(fork, 'node_modules'), 'junction');
  const run = (command) => {
    const env = {
      ...plainEnvironment,
      STEPWISE_CHAPTERS: command.startsWith('scripts/new') ? undefined : 'trial-run',
      NO_COLOR: '1',
    };
    const { status, stdout, stderr } = spawnSync(process.execPath, command.split(' '), {
      cwd: fork,
      env,
      encoding: 'utf8',
    });
    expect(status, stdout + stderr).toBe(0);
    return stdout;
  };
  run('scripts/new.ts section trial-run/first-steps');
  run('scripts/new.ts exercise trial-run/first-steps trial-total');
  const written = 'content/trial-run content/contents.ts src/dsa/trial-run src/dsa/index.ts';
  run(`node_modules/eslint/bin/eslint.js ${written}`);
  run(`node_modules/prettier/bin/prettier.cjs --check ${written}`);
  run('scripts/astro.mjs build');
  const tests = ['pages', 'costs', 'exercises', 'module']
    .map((name) => `tests/book/${name}.test.ts`)
    .join(' ');
  expect(
    run(
      `node_modules/vitest/vitest.mjs run --reporter verbose --project unit --project style ${tests} tests/style`,
    ),
  ).toMatch(/✓.*trial-total passes right answers/);
});
