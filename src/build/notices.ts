import { existsSync, readdirSync } from 'node:fs';
import satisfies from 'spdx-satisfies';
import { readText } from '../book/files.ts';

export const NOTICES_FILE = 'third-party-notices.txt';

/** Each lets anyone host, change and sell the site, so long as the notices stay with it. */
const ALLOWED = ['0BSD', 'Apache-2.0', 'BSD-2-Clause', 'BSD-3-Clause', 'ISC', 'MIT', 'OFL-1.1'];
const LEGAL_FILE = /^(licen[cs]e|copying|notice|third-?party-?notice)/i;
/** For packages that name their license and do not include it. */
const MISSING_TEXTS = 'src/build/missing-licenses';
const RULE = '='.repeat(78);

interface Notice {
  title: string;
  license: string;
  texts: string[];
}

function noticeOf(folder: string): Notice {
  const manifest = JSON.parse(readText(`${folder}/package.json`)) as Record<string, unknown>;
  const own = readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile() && LEGAL_FILE.test(entry.name))
    .map(({ name }) => `${folder}/${name}`);
  const files = [...own, `${MISSING_TEXTS}/${manifest.name}.txt`].filter(existsSync);
  return {
    title: `${manifest.name} ${manifest.version}`,
    license: typeof manifest.license === 'string' ? manifest.license : 'none stated',
    texts: files.map((path) => readText(path).trim()),
  };
}

function isAllowed(license: string): boolean {
  try {
    return satisfies(license, ALLOWED);
  } catch {
    // Not an SPDX expression, such as "SEE LICENSE IN LICENSE".
    return false;
  }
}

/** The site's own license, and then those of the packages in `folders`. Throws if one may not be shipped. */
export function noticesOf(folders: string[]): string {
  const byTitle = new Map(folders.map(noticeOf).map((notice) => [notice.title, notice]));
  const notices = [...byTitle.values()].sort((a, b) => (a.title < b.title ? -1 : 1));
  const faults = notices.flatMap(({ title, license, texts }) => {
    if (!isAllowed(license))
      return `${title} has the license "${license}", which is not one of ${ALLOWED.join(', ')}.`;
    return texts.length === 0
      ? `${title} comes without the text of its license. Add it under ${MISSING_TEXTS}.`
      : [];
  });
  if (faults.length > 0) throw new Error(`The site holds code that it may not ship.\n${faults.join('\n')}`);
  const parts = [
    `Stepwise\n\n${readText('LICENSE').trim()}`,
    `This site also holds these libraries and fonts. Their licenses follow.\n\n${notices.map(({ title, license }) => `${title} (${license})`).join('\n')}`,
    ...notices.map(({ title, texts }) => [title, ...texts].join('\n\n')),
  ];
  // The mark tells a browser that this is UTF-8, which a host may not.
  return `\uFEFF${parts.join(`\n\n${RULE}\n\n`)}\n`;
}
