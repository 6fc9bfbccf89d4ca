import type { Level, OutputEntry } from '../run/console.ts';

const SHOWN_ENTRIES = 100;
const SHOWN_CHARACTERS = 2000;

/** Keeps what the top level printed, and what one case did: the failing one, or else the first to print. */
export class Prints {
  #topLevel: OutputEntry[] = [];
  #ofCase: OutputEntry[] = [];
  #current: OutputEntry[] | undefined;

  get shown(): OutputEntry[] {
    return [...this.#topLevel, ...this.#ofCase];
  }

  open(): void {
    this.#current = [];
  }

  /** Formatting stays on the meter: it can run the attempt's getters. */
  add(level: Level, text: () => string, isOpen?: true): void {
    const entries = this.#current;
    if (!entries || entries.length > SHOWN_ENTRIES) return;
    const last = entries[entries.length - 1];
    if (last?.isOpen) {
      if (last.text.length < SHOWN_CHARACTERS) last.text += text();
      last.isOpen = isOpen;
      return;
    }
    const isLast = entries.length === SHOWN_ENTRIES;
    entries[entries.length] = { level, text: isLast ? '(The rest is left out.)' : text(), isOpen };
  }

  closeTopLevel(): void {
    this.#topLevel = this.#close();
  }

  closeCase(call: () => string, hasFailed: boolean): void {
    const entries = this.#close();
    if (!hasFailed && this.#ofCase.length > 0) return;
    this.#ofCase = entries.length > 0 ? [{ level: 'log', text: `Printed by ${call()}:` }, ...entries] : [];
  }

  #close(): OutputEntry[] {
    const entries = this.#current ?? [];
    this.#current = undefined;
    return entries.map(({ level, text }) => ({ level, text: text.slice(0, SHOWN_CHARACTERS) }));
  }
}
