import { toCardinal, toOrdinal } from 'n2words/en-US';
import { preview } from '../engine/values/preview.ts';

export const STYLES = ['words', 'Words', 'ordinal', 'signed', 'code', 'list'] as const;
export type Style = (typeof STYLES)[number];

/** A stretch of a sentence. */
export interface Run {
  text: string;
  isCode: boolean;
}

export const isNumber = (value: unknown): value is number | bigint => /^(number|bigint)$/.test(typeof value);

/** A computed value as a table or a sentence spells it by default. */
export function formatValue(value: unknown): string {
  if (isNumber(value)) return value.toLocaleString('en-US', { maximumFractionDigits: 3 });
  return typeof value === 'string' ? value : preview(value, 200);
}

function spellOne(value: unknown, styles: Style[]): string {
  if (styles.some((style) => ['words', 'Words', 'ordinal'].includes(style))) {
    if (!isNumber(value) || !Number.isInteger(Number(value)))
      throw new Error(`Only a whole number can be put in words, and this is ${preview(value, 40)}.`);
    return styles.includes('ordinal') ? toOrdinal(value) : toCardinal(value);
  }
  const text = styles.includes('code') && isNumber(value) ? String(value) : formatValue(value);
  if (isNumber(value) && Number(value) !== 0 && /^-?0$/.test(text))
    throw new Error(`${value} would be shown as 0. Spell it out, with toPrecision.`);
  return styles.includes('signed') ? text.replace(/-(?=\d)/g, '−') : text;
}

export function spell(value: unknown, styles: Style[]): Run[] {
  const items = styles.includes('list') ? value : [value];
  if (!Array.isArray(items) || items.length === 0 || [...items].some(isMissing))
    throw new Error(`The value comes out as ${preview(value, 40)}, which cannot be listed.`);
  return items.flatMap((item, index) => {
    const text = spellOne(item, styles);
    const isCode = styles.includes('code');
    if (index === 0) return { text: styles.includes('Words') ? capitalized(text) : text, isCode };
    return [
      { text: index === items.length - 1 ? ' and ' : ', ', isCode: false },
      { text, isCode },
    ];
  });
}

export function isMissing(value: unknown): boolean {
  return value === undefined || Number.isNaN(value);
}

function capitalized(text: string): string {
  return text[0].toUpperCase() + text.slice(1);
}
