import { ProblemError } from '../engine/problem.ts';
import type { OutputEntry } from '../engine/run/console.ts';
import { printedText } from '../engine/run/output.ts';
import type { FigureFrame } from '../figures/play.ts';
import { fingerprint } from '../text/fingerprint.ts';

interface Keyed {
  promptHtml: string;
  whyHtml: string;
  /** Computed at build time, by running the code or playing the figure. */
  key: string;
}

export interface Option {
  /** Kept through rewording. It began as the fingerprint of the option's first text. */
  key: string;
  text: string;
  html: string;
  whyHtml: string;
  correct: boolean;
}

export interface ChoiceQuestion {
  kind: 'choice';
  promptHtml: string;
  codeHtml?: string;
  options: Option[];
}

export interface PredictQuestion extends Keyed {
  kind: 'predict';
  codeHtml: string;
}

export interface OrderQuestion extends Keyed {
  kind: 'order';
  /** Shuffled, without indentation. */
  lines: string[];
  /** One order that works. Any other that prints the key is right too. */
  solution: string[];
  test: string;
}

export interface NextQuestion extends Keyed {
  kind: 'next';
  /** The step that is shown and the one after it, in both layouts. */
  frames: { wide: FigureFrame[]; narrow: FigureFrame[] };
}

export type Question = ChoiceQuestion | PredictQuestion | OrderQuestion | NextQuestion;

export interface Judgment {
  isRight: boolean;
  /** What went wrong when the answer was run. */
  detail?: string;
  /** Set if it ran out of time, which need not be the answer's fault. */
  isTimedOut?: boolean;
}

/** Runs a program and gives what it printed. Rejects if it fails. */
export type RunCode = (source: string) => Promise<OutputEntry[]>;

export const orderProgram = (code: string, test: string): string => `${code}\n${test}`;

/** Drops quotes and spacing, but keeps "1 2" apart from "12". */
export function normalized(text: string): string {
  return text
    .replace(/['"`‘’“”]/g, '')
    .replaceAll('−', '-')
    .replace(/\s+/g, ' ')
    .replace(/ ?([^\p{L}\p{N} ]) ?/gu, '$1')
    .trim();
}

const OPTION_MARK = 'option:';

export const answerFor = ({ key }: Option): string => OPTION_MARK + key;

/** An answer holds an option's key or, from version 1, the text that the option had then. */
export const keyIn = (answer: string): string =>
  answer.startsWith(OPTION_MARK) ? answer.slice(OPTION_MARK.length) : fingerprint(answer);

export function chosenOption({ options }: ChoiceQuestion, answer: string): Option | undefined {
  return options.find(({ key }) => key === keyIn(answer)) ?? options.find(({ text }) => text === answer);
}

/** The book may have changed the question since the answer was saved. */
export function fits(question: Question, answer: string): boolean {
  if (question.kind === 'choice') return chosenOption(question, answer) !== undefined;
  return (
    question.kind !== 'order' || answer.split('\n').sort().join('\n') === question.lines.toSorted().join('\n')
  );
}

/** An answer is text: the option chosen, what was typed, or the lines in order. */
export async function judge(question: Question, answer: string, run: RunCode): Promise<Judgment> {
  if (question.kind === 'choice') {
    const option = chosenOption(question, answer);
    return option
      ? { isRight: option.correct }
      : { isRight: false, detail: 'This is not one of the options.' };
  }
  if (question.kind === 'predict') return { isRight: normalized(answer) === normalized(question.key) };
  if (question.kind === 'next')
    return { isRight: normalized(answer).toLowerCase() === normalized(question.key).toLowerCase() };
  if (!fits(question, answer)) return { isRight: false, detail: 'These are not the lines of this question.' };
  try {
    const printed = printedText(await run(orderProgram(answer, question.test)));
    if (printed === question.key) return { isRight: true };
    return {
      isRight: false,
      detail: `In this order it prints ${printed || 'nothing'}, not ${question.key}.`,
    };
  } catch (error) {
    const isTimedOut = error instanceof ProblemError && error.problem.kind === 'time';
    return {
      isRight: false,
      detail: `In this order it does not run. ${(error as Error).message}`,
      isTimedOut,
    };
  }
}

/** Lines indented by their braces. */
export function indentsOf(lines: string[]): number[] {
  let depth = 0;
  return lines.map((line) => {
    if (line.startsWith('}')) depth = Math.max(0, depth - 1);
    return line.endsWith('{') ? depth++ : depth;
  });
}
