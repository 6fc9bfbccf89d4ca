import { TONE_NAMES, type Shape } from './shapes.ts';

const MOST_WORDS = 40;

/** A picture's contents as a sentence, for readers who cannot see it. */
export function describeShapes(title: string, shapes: Shape[]): string {
  const parts = shapes.flatMap((shape) => {
    if (shape.kind !== 'box' || shape.text === '') return [];
    const tone = shape.tone ?? shape.wash;
    return tone ? `${shape.text} (${TONE_NAMES[tone]})` : shape.text;
  });
  const rest = parts.length > MOST_WORDS ? `, and ${parts.length - MOST_WORDS} more` : '';
  return `${title || 'Picture'}: ${parts.slice(0, MOST_WORDS).join(', ') || 'empty'}${rest}`;
}
