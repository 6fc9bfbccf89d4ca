import type { Caption, FigureSpec, MomentSpec } from './spec.ts';

/** A frame's caption and marks. */
export type Shot = Partial<MomentSpec> & { say: Caption };

/** `start` and `end` may give a caption alone. */
export function shotOf(given: FigureSpec['start']): Shot {
  return typeof given === 'string' || Array.isArray(given) ? { say: given } : given;
}

export function shotsOf({ start, moments, end }: FigureSpec): Partial<MomentSpec>[] {
  return [shotOf(start), ...moments, ...(end ? [shotOf(end)] : [])];
}
