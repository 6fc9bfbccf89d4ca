import type { Variables } from '../engine/runtime/frame.ts';
import { evaluate, spoken } from './scope.ts';
import type { Caption } from './spec.ts';

/** A caption's text and its `{expressions}` by turns, text first. */
function piecesOf(template: string): string[] {
  const pieces = [''];
  let depth = 0;
  for (const character of template) {
    const opens = character === '{' && depth++ === 0;
    const closes = character === '}' && depth > 0 && --depth === 0;
    if (opens || closes) pieces.push('');
    else pieces[pieces.length - 1] += character;
  }
  return pieces;
}

/** Picks the first wording whose `when` holds, and replaces each `{expression}` with its value. */
export function fillIn(caption: Caption, variables: Variables): string {
  const chosen = [caption].flat().find((each) => typeof each === 'string' || evaluate(each.when, variables));
  return piecesOf(typeof chosen === 'object' ? chosen.say : (chosen ?? ''))
    .map((piece, index) => (index % 2 === 1 ? spoken(evaluate(piece, variables)) : piece))
    .join('');
}

/** The `{expressions}` of one wording. */
export function blanksOf(template: string): string[] {
  return piecesOf(template).filter((_, index) => index % 2 === 1);
}
