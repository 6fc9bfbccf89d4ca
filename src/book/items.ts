import * as v from 'valibot';
import { performInNode } from '../engine/hosts/node.ts';
import type { Series } from '../engine/measure/series.ts';
import type { Files } from '../engine/program.ts';
import type { OutputEntry } from '../engine/run/console.ts';
import { compileFigure } from '../figures/compile.ts';
import type { Figure } from '../figures/play.ts';
import { diagramSchema, figureSchema } from '../figures/spec.ts';
import { verifyFigure } from '../figures/verify.ts';
import type { Question } from '../tasks/question.ts';
import { commissionWith, outputOf, tabsOf } from './example.ts';
import { readExercise, type Exercise } from './exercise.ts';
import { blaming, filesUnder, readText, validated } from './files.ts';
import type { SharedModule } from './library.ts';
import type { Tag } from './page-source.ts';
import { QUESTION_COMPONENTS, readQuestion } from './question.ts';

export interface Example {
  kind: 'example';
  /** The first is the entry. */
  files: Files;
  output: OutputEntry[];
  /** Set where the output holds timings, and so differs between runs. */
  varies: boolean;
  /** What Measure starts with, where that is not what it would pick. False if there is nothing to measure. */
  measures?: string | false;
}

export type Content =
  | Example
  | Exercise
  | { kind: 'question'; question: Question }
  | { kind: 'figure'; figure: Figure }
  | { kind: 'diagram'; figure: Figure }
  | { kind: 'growth'; series: Series[]; caption: string; resource: 'time' | 'space'; axis?: string };

/** Something on a page that has an address of its own. */
export type Item<C extends Content = Content> = C & {
  /** `<chapter>/<anchor>`. It holds no number and no section, so both can change. */
  id: string;
  anchor: string;
  title: string;
};

export const ITEM_COMPONENTS = ['Example', 'Exercise', 'Figure', 'Diagram', 'Growth', ...QUESTION_COMPONENTS];

export const nameSchema = v.pipe(
  v.string(),
  v.regex(/^[a-z]+(-[a-z]+)*$/, 'An id is lowercase words joined by hyphens, with no digits'),
);

export function anchorOf({ component, props }: Pick<Tag, 'component' | 'props'>): string {
  const isPicture = ['Figure', 'Diagram', 'Growth'].includes(component);
  const prefix = isPicture
    ? 'figure'
    : QUESTION_COMPONENTS.includes(component)
      ? 'question'
      : component.toLowerCase();
  const key = component === 'Example' ? 'file' : component === 'Exercise' ? 'name' : 'id';
  return `${prefix}-${validated(v.object({ [key]: nameSchema }), props)[key]}`;
}

export async function readItem(
  tag: Tag,
  pageTags: Tag[],
  chapter: string,
  library: SharedModule,
): Promise<Item> {
  const anchor = anchorOf(tag);
  const address = { id: `${chapter}/${anchor}`, anchor };
  if (tag.component === 'Exercise') {
    const { name } = validated(v.strictObject({ name: v.string() }), tag.props);
    return { ...(await readExercise(`content/${chapter}/exercises/${name}`, library)), ...address };
  }
  const { title } = validated(v.object({ title: v.string() }), tag.props);
  return { ...(await contentOf(tag, pageTags, chapter, library)), ...address, title };
}

/** The figure that a `<Figure>` or a `<Diagram>` of `chapter` plays. */
export function figureOf({ component, props }: Tag, chapter: string, library: SharedModule): Figure {
  const { id: _id, title: _title, setupFile, ...given } = props;
  const spec = validated(figureSchema, component === 'Diagram' ? asOneFrame(given) : given);
  if (setupFile === undefined) return compileFigure(spec, library);
  if (spec.setup !== undefined) throw new Error('Give either setup or setupFile.');
  // The whole folder, so that setup files can share code.
  const entry = `figures/${String(setupFile).replace(/\.ts$/, '')}.ts`;
  const others = filesUnder(`content/${chapter}/figures`).filter((path) => path.endsWith('.ts'));
  const paths = [entry, ...others.map((path) => `figures/${path}`)];
  const files = Object.fromEntries(paths.map((path) => [path, readText(`content/${chapter}/${path}`)]));
  return compileFigure(spec, library, { entry, files });
}

function asOneFrame(props: Tag['props']): Tag['props'] {
  const { caption, ...spec } = validated(diagramSchema, props);
  return { ...spec, run: ';', start: caption, moments: [] };
}

export async function readExample(path: string, library: SharedModule, varies = false): Promise<Example> {
  const source = readText(path);
  const entry = path.slice(path.lastIndexOf('/') + 1);
  const output = await blaming(path, () => outputOf(source, library, entry));
  return { kind: 'example', files: tabsOf(entry, source, library), output, varies };
}

async function contentOf(
  tag: Tag,
  pageTags: Tag[],
  chapter: string,
  library: SharedModule,
): Promise<Content> {
  const { id: _id, title: _title, ...props } = tag.props;
  const examplePath = (file: string): string => `content/${chapter}/examples/${file}.ts`;
  switch (tag.component) {
    case 'Example': {
      const schema = v.strictObject({
        file: v.string(),
        varies: v.optional(v.boolean()),
        measures: v.optional(v.union([v.string(), v.literal(false)])),
      });
      const { file, varies, measures } = validated(schema, props);
      return { ...(await readExample(examplePath(file), library, varies)), measures };
    }
    case 'Figure': {
      const figure = figureOf(tag, chapter, library);
      if (verifyFigure(figure).length < 2)
        throw new Error('A figure needs two frames or more. For one, use <Diagram>.');
      return { kind: 'figure', figure };
    }
    case 'Diagram': {
      const figure = figureOf(tag, chapter, library);
      verifyFigure(figure);
      return { kind: 'diagram', figure };
    }
    case 'Growth': {
      const schema = v.strictObject({
        example: v.string(),
        caption: v.string(),
        axis: v.optional(v.string()),
        of: v.optional(v.picklist(['time', 'space']), 'time'),
      });
      const { example, caption, of, axis } = validated(schema, props);
      const series = await measureExample(readText(examplePath(example)), library);
      return { kind: 'growth', series, caption, resource: of, axis };
    }
    default: {
      const figureNamed = (name: string): Figure => {
        const found = pageTags.find((each) => each.component === 'Figure' && each.props.id === name);
        if (!found) throw new Error(`This page has no figure with the id "${name}".`);
        return figureOf(found, chapter, library);
      };
      return { kind: 'question', question: await readQuestion({ ...tag, props }, library, figureNamed) };
    }
  }
}

async function measureExample(source: string, library: SharedModule): Promise<Series[]> {
  const commission = await commissionWith(library, { entry: 'main.ts', files: { 'main.ts': source } });
  const { subjects, hasInput } = commission.plan;
  if (!hasInput || subjects.length === 0)
    throw new Error('The example must export input(n) and the functions to measure.');
  const reports = await performInNode(
    { kind: 'measure', ...commission, requests: subjects.map(({ name }) => ({ name })) },
    { watchdogMilliseconds: 120_000 },
  );
  return reports.map(({ findings: [{ name, worst, doubt }] }) => {
    if (!worst || worst.series.points.length < 4)
      throw new Error(`${name} could not be measured: ${doubt ?? worst?.series.cutBy?.message}`);
    return { ...worst.series, label: name };
  });
}
