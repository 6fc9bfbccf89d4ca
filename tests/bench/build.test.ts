import { existsSync, rmSync } from 'node:fs';
import { expect, test } from 'vitest';
import { outline } from '../../src/book/outline.ts';
import { report } from '../support/bench.ts';
import { buildSite } from '../support/build-site.ts';

test.each([2, 12, outline.length])('building %i chapters', (count) => {
  const chapters = outline.slice(0, count);
  const start = performance.now();
  const folder = buildSite({ STEPWISE_CHAPTERS: chapters.map(({ id }) => id).join() });
  const sections = chapters.flatMap((chapter) => chapter.sections);
  report('Build', { sections: sections.length, seconds: (performance.now() - start) / 1000 });
  expect(existsSync(`${folder}/${sections.at(-1)}/index.html`)).toBe(true);
  rmSync(folder, { recursive: true });
});
