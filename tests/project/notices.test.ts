import { expect, test } from 'vitest';
import { packageFolderOf } from '../../src/build/bundled.ts';
import { noticesOf } from '../../src/build/notices.ts';
import { temporaryFolder } from '../support/folder.ts';

function noticesFor(license, files = { 'LICENSE.md': 'The terms.' }) {
  const folder = temporaryFolder({
    ...files,
    'package.json': JSON.stringify({ name: 'trial', version: '1.2.3', license }),
  });
  return noticesOf([folder]);
}

test.each(['MIT', '(GPL-3.0-only OR ISC)'])('%s may be shipped, with its texts', (license) => {
  expect(noticesFor(license, { LICENCE: 'The terms.', 'NOTICE.txt': 'The credit.' })).toContain(
    'trial 1.2.3\n\nThe terms.\n\nThe credit.',
  );
});

test.each(['GPL-3.0-only', 'MIT AND CC-BY-NC-4.0', 'UNLICENSED', '', undefined])(
  '%s fails the build',
  (license) => {
    expect(() => noticesFor(license)).toThrow(/trial 1.2.3 has the license/);
  },
);

test("Sandpack's Node runtime would fail the build", () => {
  expect(() => noticesOf(['node_modules/@codesandbox/nodebox'])).toThrow(/nodebox .* has the license/);
});

test('a license without its text fails the build', () => {
  expect(() => noticesFor('MIT', {})).toThrow(/without the text/);
});

test.each([
  ['/book/node_modules/a/node_modules/@b/c/dist/x.js', '/book/node_modules/a/node_modules/@b/c'],
  ['C:\\book\\node_modules\\a\\x.js?url', 'C:/book/node_modules/a'],
  ['\0vite/preload-helper.js', 'node_modules/vite'],
  ['/book/src/engine/jobs.ts', undefined],
])('%j belongs to %s', (source, folder) => {
  expect(packageFolderOf(source)).toBe(folder);
});
