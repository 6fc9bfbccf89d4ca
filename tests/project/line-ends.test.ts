import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { writeFiles } from '../support/trial-page.ts';

test('a checkout with the Windows setting for line ends has the same bytes', () => {
  const folder = mkdtempSync(join(tmpdir(), 'stepwise-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const git = (...args) =>
    execFileSync('git', ['-c', 'core.autocrlf=true', ...args], { cwd: folder, stdio: 'pipe' });
  const files = {
    '.gitattributes': readFileSync('.gitattributes', 'utf8'),
    '.ci/run': '#!/usr/bin/env bash\n',
    'content/page.mdx': '---\ntitle: T\n---\n',
    'tests/formats/sample.json': '{\r\n}\n',
  };
  writeFiles(folder, files);
  git('init');
  git('add', '.');
  git('checkout-index', '--all', '--prefix=copy/');
  for (const [path, text] of Object.entries(files))
    expect(readFileSync(join(folder, 'copy', path), 'utf8')).toBe(text);
});
