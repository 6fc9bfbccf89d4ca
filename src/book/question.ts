import * as v from 'valibot';
import { textOf, NARROW, WIDE } from '../drawing/shapes.ts';
import { Random } from '../engine/random.ts';
import { play, type Figure } from '../figures/play.ts';
import { evaluate } from '../figures/scope.ts';
import { printedText } from '../engine/run/output.ts';
import { orderProgram, type Question } from '../tasks/question.ts';
import { fingerprint } from '../text/fingerprint.ts';
import { outputOf } from './example.ts';
import { validated } from './files.ts';
import { highlight } from './highlight.ts';
import type { SharedModule } from './library.ts';
import { renderInline, renderMarkdown } from './markdown.ts';
import type { Tag } from './page-source.ts';

const prompt = v.string();
const explained = { prompt, why: v.string() };

const schemas = {
  Choice: v.strictObject({
    prompt,
    code: v.optional(v.string()),
    options: v.pipe(
      v.array(
        v.pipe(
          v.strictObject({
            key: v.optional(v.string()),
            text: v.string(),
            why: v.string(),
            correct: v.optional(v.boolean(), false),
          }),
          v.transform((option) => ({ ...option, key: option.key ?? fingerprint(option.text) })),
        ),
      ),
      v.check(
        (options) => new Set(options.map(({ key }) => key)).size === options.length,
        'Each option needs a key of its own',
      ),
      v.check(
        (options) => options.length > 1 && options.filter(({ correct }) => correct).length === 1,
        'Exactly one of several options must be correct',
      ),
    ),
  }),
  Predict: v.strictObject({
    ...explained,
    prompt: v.optional(prompt, 'What does this print?'),
    code: v.string(),
  }),
  Order: v.strictObject({ ...explained, code: v.string(), test: v.string() }),
  WhatNext: v.strictObject({
    ...explained,
    figure: v.string(),
    step: v.number(),
    answer: v.string(),
    input: v.optional(v.record(v.string(), v.unknown())),
  }),
};

export const QUESTION_COMPONENTS = Object.keys(schemas);

function dedent(code: string): string {
  const lines = code.replace(/^\s*\n|\s+$/g, '').split('\n');
  const indent = Math.min(...lines.filter((line) => line.trim()).map((line) => line.search(/\S/)));
  return lines.map((line) => line.slice(indent)).join('\n');
}

/** Builds a question and computes its key. `props` is without `id` and `title`. */
export async function readQuestion(
  { component, props }: Pick<Tag, 'component' | 'props'>,
  library: SharedModule,
  figureNamed: (name: string) => Figure,
): Promise<Question> {
  const texts = (given: { prompt: string; why: string }): { promptHtml: string; whyHtml: string } => ({
    promptHtml: renderMarkdown(given.prompt),
    whyHtml: renderInline(given.why),
  });
  if (component === 'Choice') {
    const given = validated(schemas.Choice, props);
    // Shuffled, so that the right answer's place gives nothing away.
    const options = new Random(given.prompt.length).shuffled(given.options);
    return {
      kind: 'choice',
      promptHtml: renderMarkdown(given.prompt),
      codeHtml: given.code && (await highlight(dedent(given.code))),
      options: options.map(({ key, text, why, correct }) => ({
        key,
        text,
        html: renderInline(text),
        whyHtml: renderInline(why),
        correct,
      })),
    };
  }
  if (component === 'Predict') {
    const given = validated(schemas.Predict, props);
    const code = dedent(given.code);
    const key = printedText(await outputOf(code, library));
    if (key === '') throw new Error('The code prints nothing to predict.');
    return { kind: 'predict', ...texts(given), codeHtml: await highlight(code), key };
  }
  if (component === 'Order') {
    const given = validated(schemas.Order, props);
    const [solution, test] = [dedent(given.code), dedent(given.test)];
    const run = async (code: string): Promise<string> =>
      printedText(await outputOf(orderProgram(code, test), { files: {}, exports: {} }));
    const key = await run(solution);
    const inOrder = solution
      .split('\n')
      .map((line) => line.trim())
      .filter(Boolean);
    const lines = new Random(solution.length).shuffled(inOrder);
    if (key === '' || lines.join() === inOrder.join())
      throw new Error('The test must print, and there must be lines to shuffle.');
    return { kind: 'order', ...texts(given), lines, test, key, solution: inOrder };
  }
  const given = validated(schemas.WhatNext, props);
  const figure = figureNamed(given.figure);
  const input = { ...figure.input, ...given.input };
  let key: string | undefined;
  let index = 0;
  const wide = play(figure, {
    width: WIDE,
    input,
    onFrame: (variables) =>
      void (index++ === given.step && (key = textOf(evaluate(given.answer, variables), 80))),
  });
  if (!key || given.step < 1)
    throw new Error(
      `The figure has ${wide.length} steps, and no value of ${given.answer} after step ${given.step}.`,
    );
  const narrow = play(figure, { width: NARROW, input });
  const around = <T>(frames: T[]): T[] => frames.slice(given.step - 1, given.step + 1);
  return { kind: 'next', ...texts(given), frames: { wide: around(wide), narrow: around(narrow) }, key };
}
