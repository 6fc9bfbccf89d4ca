export interface Span {
  start: number;
  end: number;
}

interface Edit {
  at: number;
  /** At one position: closings, inner first, then openings, outer first. */
  order: [number, number, number];
  text: string;
  resumeAt?: number;
}

/**
 * Edits to source text that nest correctly in whatever order they are made.
 * Of two wraps around one span, the earlier is the outer. No edit adds or
 * removes a line, so errors keep the reader's line numbers.
 */
export class Edits {
  readonly source: string;
  readonly #edits: Edit[] = [];

  constructor(source: string) {
    this.source = source;
  }

  wrap({ start, end }: Span, open: string, close = ''): void {
    const serial = this.#edits.length;
    this.#edits.push(
      { at: start, order: [1, -end, serial], text: open },
      { at: end, order: [0, -start, -serial], text: close },
    );
  }

  replace({ start, end }: Span, text: string): void {
    const lineBreaks = this.source.slice(start, end).replace(/[^\n]/g, '');
    this.#edits.push({ at: start, order: [2, 0, 0], text: text + lineBreaks, resumeAt: end });
  }

  toString(): string {
    const edits = this.#edits.toSorted(
      (a, b) => a.at - b.at || a.order[0] - b.order[0] || a.order[1] - b.order[1] || a.order[2] - b.order[2],
    );
    let result = '';
    let position = 0;
    for (const { at, text, resumeAt } of edits) {
      result += this.source.slice(position, at) + text;
      position = Math.max(position, resumeAt ?? at);
    }
    return result + this.source.slice(position);
  }
}
