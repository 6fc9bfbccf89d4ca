import { existsSync } from 'node:fs';
import * as v from 'valibot';
import { filesUnder, readText } from '../../src/book/files.ts';
import { anchorOf, ITEM_COMPONENTS, nameSchema } from '../../src/book/items.ts';
import { readSharedModule } from '../../src/book/library.ts';
import { outline } from '../../src/book/outline.ts';
import { parsePage } from '../../src/book/page-source.ts';
import { parseTypeScript } from '../../src/engine/compile/parse.ts';
import type { Files } from '../../src/engine/program.ts';
import { withSection } from './contents.ts';
import { chapterFiles, exerciseFiles, sectionFiles } from './templates.ts';

const USAGE = `Usage:
  npm run new section <chapter>/<section>
  npm run new exercise <chapter>/<section> <name>`;

const CONTENTS = 'content/contents.ts';

export interface Plan {
  created: Files;
  changed: Files;
}

/** The files that a command would write. Throws, before anything is written, if it cannot be done. */
export function planOf([kind, id = '', ...rest]: string[]): Plan {
  const [chapter, section, ...deeper] = id.split('/');
  const isKnown = (kind === 'section' && rest.length === 0) || (kind === 'exercise' && rest.length === 1);
  if (!isKnown || !section || deeper.length > 0) throw new Error(USAGE);
  for (const name of [chapter, section, ...rest]) {
    const { issues } = v.safeParse(nameSchema, name);
    if (issues) throw new Error(`"${name}" cannot be a name. ${issues[0].message}.`);
  }
  const plan = kind === 'section' ? newSection(chapter, section) : newExercise(chapter, section, rest[0]);
  const existing = Object.keys(plan.created).find(existsSync);
  if (existing) throw new Error(`${existing} already exists. Choose another name.`);
  return plan;
}

function anchorsIn(source: string): string[] {
  return parsePage(source)
    .tags.filter(({ component }) => ITEM_COMPONENTS.includes(component))
    .map(anchorOf);
}

function newSection(chapter: string, section: string): Plan {
  const page = `content/${chapter}/${section}.mdx`;
  if (section === 'index' || existsSync(page)) throw new Error(`${page} is taken. Choose another name.`);
  const isNewChapter = !outline.some(({ id }) => id === chapter);
  const reserved = ['solutions', ...filesUnder('src/pages').map((path) => path.split(/[/.]/)[0])];
  if (isNewChapter && reserved.includes(chapter))
    throw new Error(`The site uses the name "${chapter}" itself. Choose another for the chapter.`);
  const created = { ...(isNewChapter && chapterFiles(chapter)), ...sectionFiles(chapter, section) };
  const taken = filesUnder(`content/${chapter}`)
    .filter((path) => path.endsWith('.mdx'))
    .flatMap((path) => anchorsIn(readText(`content/${chapter}/${path}`)));
  const repeated = anchorsIn(created[page]).find((anchor) => taken.includes(anchor));
  if (repeated) throw new Error(`This chapter already has the item ${repeated}. Choose another name.`);
  return { created, changed: { [CONTENTS]: withSection(readText(CONTENTS), chapter, section) } };
}

function newExercise(chapter: string, section: string, name: string): Plan {
  const page = `content/${chapter}/${section}.mdx`;
  if (!existsSync(page))
    throw new Error(
      `There is no section ${chapter}/${section}. Add it with: npm run new section ${chapter}/${section}`,
    );
  const solution = name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
  const library = readSharedModule();
  const owner = library.declarations.find((each) => each.name === solution && each.kind !== 'private');
  if (owner) throw new Error(`${owner.path} already exports ${solution}. Choose another name.`);
  if (name === 'index' || `dsa/${chapter}/${name}.ts` in library.files)
    throw new Error(`This chapter's code already has a file named ${name}.ts. Choose another name.`);
  try {
    // The attempts and the solution meet in one module when the checks are proved.
    parseTypeScript('', `let ${solution}, right, offByOne, constant, tooSlow;`);
  } catch (error) {
    throw new Error(`A solution cannot be called ${solution}. Choose another name.`, { cause: error });
  }
  return {
    created: exerciseFiles(chapter, name, solution),
    changed: { [page]: `${readText(page).trimEnd()}\n\n<Exercise name="${name}" />\n` },
  };
}
