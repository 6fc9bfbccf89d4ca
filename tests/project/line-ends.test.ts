import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { temporaryFolder } from '../support/folder.ts';

test('a checkout with the Windows setting for line ends has the same bytes', () => {
  const files = {
    '.gitattributes': readFileSync('.gitattributes', 'utf8'),
    '.ci/run': '#!/usr/bin/env bash\n',
    'content/page.mdx': '---\ntitle: T\n---\n',
    'tests/formats/sample.json': '{\r\n}\n',
  };
  const folder = temporaryFolder(files);
  const git = (...args) =>
    execFileSync('git', ['-c', 'core.autocrlf=true', ...args], { cwd: folder, stdio: 'pipe' });
  git('init');
  git('add', '.');
  git('checkout-index', '--all', '--prefix=copy/');
  for (const [path, text] of Object.entries(files))
    expect(readFileSync(join(folder, 'copy', path), 'utf8')).toBe(text);
});
