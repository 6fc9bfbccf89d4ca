import * as v from 'valibot';
import { compile } from '../engine/compile/compile.ts';
import { instrument } from '../engine/compile/instrument.ts';
import { parseTypeScript } from '../engine/compile/parse.ts';
import type { Checkable } from '../engine/grade/check.ts';
import { ATTEMPT_FILE, type Briefing } from '../engine/grade/verdict.ts';
import { performInNode } from '../engine/hosts/node.ts';
import { tabsOf } from './example.ts';
import { blaming, readText, splitFrontMatter, validated } from './files.ts';
import { highlight } from './highlight.ts';
import { findDeclaration, type SharedModule } from './library.ts';
import { renderMarkdown } from './markdown.ts';
import { DIFFICULTIES, TECHNIQUES } from './model.ts';
import { chapterIndexes } from './module-files.ts';

const frontMatter = v.strictObject({
  title: v.string(),
  difficulty: v.picklist(DIFFICULTIES),
  techniques: v.pipe(v.array(v.picklist(TECHNIQUES)), v.minLength(1)),
  /** The export of the shared module that solves it. */
  solution: v.string(),
});

export interface Exercise extends v.InferOutput<typeof frontMatter>, Checkable {
  kind: 'exercise';
  starter: string;
  briefing: Briefing;
  promptHtml: string;
  hintsHtml: string[];
  explanationHtml: string;
  solutionCode: string;
  solutionHtml: string;
}

/** Reads `prompt.md`, `starter.ts` and `checks.ts` from an exercise's folder. */
export async function readExercise(folder: string, library: SharedModule): Promise<Exercise> {
  const prompt = readText(`${folder}/prompt.md`);
  const text = await blaming(`${folder}/prompt.md`, () => readPrompt(prompt, library));
  const name = text.solution;
  const starter = readText(`${folder}/starter.ts`);
  const allowed = await blaming(`${folder}/starter.ts`, () => importsOfStarter(starter, name, library));
  return blaming(`${folder}/checks.ts`, async () => {
    const files = { 'checks.ts': readText(`${folder}/checks.ts`) };
    const checks = compile({ entry: 'checks.ts', files }, library, 'plain');
    const briefing = await performInNode({ kind: 'brief', program: checks, name });
    return { kind: 'exercise', ...text, name, starter, allowed, checks, briefing };
  });
}

async function readPrompt(
  source: string,
  library: SharedModule,
): Promise<Omit<Exercise, keyof Checkable | 'kind' | 'starter' | 'briefing'>> {
  const { data, body } = splitFrontMatter(source);
  const details = validated(frontMatter, data);
  const [prompt, ...parts] = body.split(/^## (?=Hint\b|Solution\b)/m);
  const under = (heading: string): string[] =>
    parts
      .filter((part) => part.startsWith(heading))
      .map((part) => renderMarkdown(part.slice(part.indexOf('\n'))));
  const [hintsHtml, [explanationHtml]] = [under('Hint'), under('Solution')];
  if (hintsHtml.length < 2 || hintsHtml.length > 3 || !explanationHtml) {
    throw new Error('After the prompt come two or three "## Hint" parts and one "## Solution".');
  }
  const { file, code } = findDeclaration(library, details.solution);
  const helpers = library.declarations.filter(
    (each) =>
      each.file === file &&
      each.kind === 'private' &&
      !each.name.includes('.') &&
      new RegExp(`\\b${each.name}\\b`).test(code),
  );
  const solutionCode = [code, ...helpers.map((each) => each.code)].join('\n\n');
  return {
    ...details,
    promptHtml: renderMarkdown(prompt),
    hintsHtml,
    explanationHtml,
    solutionCode,
    solutionHtml: await highlight(solutionCode),
  };
}

function importsOfStarter(starter: string, name: string, library: SharedModule): Checkable['allowed'] {
  if (!instrument(ATTEMPT_FILE, starter, 'plain').exports.has(name))
    throw new Error(`The starter must export ${name}.`);
  const names = parseTypeScript(ATTEMPT_FILE, starter, { keepUnusedImports: true })
    .tree.body.flatMap((node) => (node.type === 'ImportDeclaration' ? node.specifiers : []))
    .flatMap((each) => ('imported' in each && 'name' in each.imported ? each.imported.name : []))
    .filter((each) => Object.hasOwn(library.exports, each));
  const { [ATTEMPT_FILE]: _, ...files } = tabsOf(
    ATTEMPT_FILE,
    `export { ${names.join()} } from 'stepwise-dsa';`,
    library,
  );
  // So that the same names can come from their chapters' entry points.
  const indexes = chapterIndexes(
    names
      .map((each) => findDeclaration(library, each))
      .map(({ file, ...place }) => ({ ...place, name: file })),
  );
  return {
    files: { ...files, ...Object.fromEntries(indexes) },
    exports: Object.fromEntries(names.map((each) => [each, library.exports[each]])),
  };
}
