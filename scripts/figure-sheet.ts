// Draws a section's figures on one image, without building the site.
import { buildSync } from 'esbuild';
import { mkdirSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { createElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { BookError } from '../src/book/files.ts';
import { readSharedModule } from '../src/book/library.ts';
import { readPage } from '../src/book/page.ts';
import { NARROW, WIDE } from '../src/drawing/shapes.ts';
import { play, type FigureFrame } from '../src/figures/play.ts';
import { launchChrome } from './chrome.ts';

const FOLDER = '.figures';
const ids = process.argv.slice(2);
if (ids.length === 0) throw new Error('Name one or more sections: npm run figures searching/binary-search');

mkdirSync(FOLDER, { recursive: true });
const stagePath = resolve(FOLDER, `stage-${ids[0].replace('/', '-')}.mjs`);
buildSync({
  entryPoints: ['components/figure/Stage.tsx'],
  bundle: true,
  format: 'esm',
  packages: 'external',
  outfile: stagePath,
});
const { Stage } = (await import(
  pathToFileURL(stagePath).href
)) as typeof import('../components/figure/Stage.tsx');
const css = buildSync({
  stdin: {
    contents: '@import "./tokens.css"; @import "./drawing.css"; @import "./figure.css";',
    loader: 'css',
    resolveDir: 'src/styles',
  },
  bundle: true,
  write: false,
  loader: { '.woff2': 'dataurl' },
}).outputFiles[0].text;

function shot(frames: FigureFrame[], index: number, width: number): string {
  const style = {
    width: width + 16,
    background: 'var(--surface)',
    color: 'var(--ink)',
    colorScheme: width === NARROW ? 'dark' : 'light',
  };
  const caption = createElement(
    'p',
    { className: 'caption' },
    `${index + 1}/${frames.length} ${frames[index].caption}`,
  );
  return renderToStaticMarkup(
    createElement('div', { style }, createElement(Stage, { frames, index }), caption),
  );
}

const library = readSharedModule();
const browser = await launchChrome();
try {
  const page = await browser.newPage({ viewport: { width: 1680, height: 200 } });
  for (const id of ids) {
    const rows = (await readPage(id, library)).items.flatMap((item) => {
      if (item.kind === 'example')
        console.log(`\n${item.id}\n${item.output.map(({ text }) => `  ${text}`).join('\n')}`);
      if (item.kind === 'growth')
        console.log(
          `\n${item.id}\n${item.series.map((each) => `  ${each.label}: ${each[item.resource]}`).join('\n')}`,
        );
      if (item.kind === 'question' && 'key' in item.question)
        console.log(`\n${item.id}\n  key: ${item.question.key}`);
      if (!('figure' in item)) return [];
      const [wide, narrow] = [WIDE, NARROW].map((width) => play(item.figure, { width }));
      console.log(
        `\n${item.id}\n${wide.map(({ caption }, index) => `  ${index + 1}. ${caption}`).join('\n')}`,
      );
      const last = wide.length - 1;
      const shots =
        last === 0
          ? [shot(wide, 0, WIDE), shot(narrow, 0, NARROW)]
          : [
              shot(narrow, 0, NARROW),
              shot(wide, Math.floor(last / 2), WIDE),
              shot(narrow, Math.floor(last * 0.7), NARROW),
              shot(narrow, last, NARROW),
            ];
      return `<b>${item.anchor}</b><div style="display:flex;gap:6px">${shots.join('')}</div>`;
    });
    await page.setContent(
      `<style>${css} .scrolls{overflow:auto}</style><body style="background:#ccc;color:#000">${rows.join('')}`,
    );
    await page.evaluate(() => document.fonts.ready);
    const path = `${FOLDER}/${id.replace('/', '-')}.png`;
    await page.screenshot({ path, fullPage: true, animations: 'disabled', timeout: 120_000 });
    console.log(`\nWrote ${path}`);
  }
} catch (error) {
  if (!(error instanceof BookError)) throw error;
  console.error(error.message);
  process.exitCode = 1;
} finally {
  await browser.close();
}
