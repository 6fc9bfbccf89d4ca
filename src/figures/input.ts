import type { Random } from '../engine/random.ts';
import type { Variables } from '../engine/runtime/frame.ts';
import { isObject } from '../engine/values/fields.ts';
import { plural } from '../text/plural.ts';
import type { FigureSpec, Rule } from './spec.ts';

type Inputs = Pick<FigureSpec, 'input' | 'rules'>;

const MOST_ITEMS = 16;
const LONGEST_TEXT = 24;
const LONGEST_JSON = 600;
const LARGEST_NUMBER = 9999;

const isListOf = (value: unknown, type: string): value is unknown[] =>
  Array.isArray(value) && value.every((item) => typeof item === type && !/[\s,]/.test(String(item)));
const isFlatList = (value: unknown): value is unknown[] =>
  isListOf(value, 'number') || isListOf(value, 'string');

export function editableNames({ input, rules }: Inputs): string[] {
  return Object.keys(input).filter((name) => !rules[name]?.fixed);
}

export function formatField(value: unknown): string {
  if (isFlatList(value)) return value.join(', ');
  return isObject(value) ? JSON.stringify(value).replaceAll(',', ', ') : String(value);
}

function parseNumber(name: string, text: string): number {
  const digits = text.trim().replace('−', '-');
  if (!/^[-+]?\d*\.?\d+$/.test(digits)) {
    throw new Error(digits === '' ? `${name} needs a number.` : `In ${name}, “${digits}” is not a number.`);
  }
  return Number(digits);
}

/** Reads typed text as a value of the same kind as the figure's own. */
export function parseField(name: string, text: string, model: unknown): unknown {
  if (typeof model === 'string') return text;
  if (typeof model === 'number') return parseNumber(name, text);
  if (isFlatList(model)) {
    const words = text
      .trim()
      .replace(/^\[(.{2,})\]$/s, '$1')
      .split(/[\s,;]+/)
      .filter((word) => word !== '' && word !== '[]');
    return typeof model[0] === 'string' ? words : words.map((word) => parseNumber(name, word));
  }
  try {
    const value: unknown = JSON.parse(text.replace(/[“”‘’']/g, '"'));
    if (isShapedLike(value, model)) return value;
  } catch {
    // The message below shows the form, which helps more than the parser's.
  }
  throw new Error(`Write ${name} in this form: ${formatField(model)}`);
}

function isShapedLike(value: unknown, model: unknown): boolean {
  if (!isObject(model)) return typeof value === typeof model;
  if (!isObject(value) || Array.isArray(value) !== Array.isArray(model)) return false;
  const models = Object.values(model);
  return (
    models.length === 0 ||
    Object.values(value).every((part) => models.some((each) => isShapedLike(part, each)))
  );
}

function numbersIn(value: unknown): number[] {
  return isObject(value) ? Object.values(value).flatMap(numbersIn) : typeof value === 'number' ? [value] : [];
}

function complaint(value: unknown, model: unknown, rule: Rule): string | undefined {
  const own = numbersIn(model);
  const largest = Math.max(LARGEST_NUMBER, ...own.map(Math.abs));
  const { min = -largest, max = largest, minLength = 0 } = rule;
  const numbers = numbersIn(value);
  if (own.every(Number.isInteger) && !numbers.every(Number.isInteger)) return 'takes whole numbers only';
  if (numbers.some((number) => number < min || number > max)) return `takes numbers from ${min} to ${max}`;
  if (JSON.stringify(value).length > Math.max(LONGEST_JSON, JSON.stringify(model).length))
    return 'is too long to draw';
  if (typeof value !== 'string' && !Array.isArray(value)) return undefined;
  const unit = typeof value === 'string' ? 'character' : 'item';
  const { maxLength = Math.max((model as string).length, unit === 'item' ? MOST_ITEMS : LONGEST_TEXT) } =
    rule;
  if (value.length > maxLength) return `can have at most ${maxLength} ${unit}s here`;
  if (value.length < minLength) return `needs at least ${plural(minLength, unit)}`;
  const items = [...value];
  const disorder = items.findIndex((item, index) => index > 0 && item < items[index - 1]);
  if (rule.sorted && disorder > 0)
    return `must be in order, but ${items[disorder]} comes after ${items[disorder - 1]}`;
  return rule.distinct && new Set(items).size < items.length ? 'must not repeat a value' : undefined;
}

/** Throws an error that says which rule the input breaks. */
export function checkInput({ input, rules }: Inputs, given: Variables): void {
  for (const name of editableNames({ input, rules })) {
    const problem = complaint(given[name], input[name], rules[name] ?? {});
    if (problem) throw new Error(`${name} ${problem}.`);
  }
}

export function canShuffle(figure: Inputs): boolean {
  return editableNames(figure).some((name) => isFlatList(figure.input[name]));
}

/** Lists in a new order; a list that must stay sorted gets new numbers instead. */
export function shuffledInput(figure: Inputs, current: Variables, random: Random): Variables {
  const shuffled = { ...current };
  for (const name of editableNames(figure)) {
    const items = current[name];
    if (!isFlatList(items)) continue;
    const { sorted, distinct } = figure.rules[name] ?? {};
    if (!sorted) shuffled[name] = random.shuffled(items);
    else if (typeof items[0] === 'number') {
      const [low, high] = [items[0], Number(items.at(-1))].map(Math.round);
      const isRoomy = distinct || high - low >= items.length * 2;
      shuffled[name] = isRoomy
        ? random.distinct(items.length, low, high).sort((a, b) => a - b)
        : random.sorted(items.length, low, high);
    }
  }
  return shuffled;
}
