import * as v from 'valibot';
import { carriedOver, carryOver, learner } from './frame-name.ts';

const DEVICE = 'stepwise:';
/** In an LMS, each student on a shared computer has keys of their own. */
const OWNER = learner ? `stepwise@${encodeURIComponent(learner)}:` : DEVICE;
const VERSION = 1;
/** Added to a key whose own value cannot be read, so that the value is left alone. */
const DETOUR = '~';

/** Writes that storage refused. They last until the page, or the frame that it is in, is closed. */
const unsaved = carriedOver();
const listeners = new Set<() => void>();
let sawUnreadable = false;

function readRaw(key: string): string | null {
  try {
    return unsaved.get(key) ?? localStorage.getItem(key);
  } catch {
    return null;
  }
}

function allKeys(): string[] {
  try {
    return [...unsaved.keys(), ...Object.keys(localStorage)];
  } catch {
    return [...unsaved.keys()];
  }
}

function notify(): void {
  carryOver(unsaved);
  for (const listener of listeners) listener();
}

function remove(keys: string[]): void {
  for (const key of keys) {
    unsaved.delete(key);
    if (readRaw(key) !== null) localStorage.removeItem(key);
  }
  notify();
}

/** Calls back on every change, from this tab or another. Returns how to stop. */
export function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  globalThis.addEventListener?.('storage', notify);
  return () => listeners.delete(listener);
}

/** Calls back now, and on every change for as long as the page is open. */
export function watch(listener: () => void): void {
  subscribe(listener);
  listener();
}

/** What the reader should be told about their saved work, if anything. */
export function storageWarning(): string | undefined {
  if (unsaved.size > 0) {
    return 'Your work is not being saved: this browser’s storage is full or blocked. You can keep working, but copy or export what you want to keep before you leave this page.';
  }
  return sawUnreadable
    ? 'Some saved work could not be read. It has been left untouched, and new work is saved beside it.'
    : undefined;
}

export const hasRecords = (kind: string): boolean =>
  allKeys().some((key) => key.startsWith(`${OWNER}${kind}:`));

/** Records of one kind, each under its own key so that tabs do not overwrite each other. */
export class Store<T> {
  readonly #prefix: string;
  /** The same records as they are kept outside an LMS. */
  readonly deviceWide: () => Store<T>;
  readonly #envelope: v.GenericSchema<unknown, { data: T }>;
  /** The same object for the same text, as React's external stores require. */
  readonly #parsed = new Map<string, { raw: string; data: T | undefined }>();

  constructor(kind: string, schema: v.GenericSchema<unknown, T>, owner = OWNER) {
    this.#prefix = `${owner}${kind}:`;
    let twin: Store<T> | undefined;
    this.deviceWide = () => (twin ??= new Store(kind, schema, DEVICE));
    this.#envelope = v.object({ version: v.literal(VERSION), data: schema }) as v.GenericSchema<
      unknown,
      { data: T }
    >;
  }

  get(id: string): T | undefined {
    return this.#find(id).data;
  }

  set(id: string, data: T): void {
    const { key } = this.#find(id);
    const raw = JSON.stringify({ version: VERSION, data });
    try {
      localStorage.setItem(key, raw);
      unsaved.delete(key);
    } catch {
      unsaved.set(key, raw);
    }
    notify();
  }

  delete(id: string): void {
    remove([this.#find(id).key]);
  }

  clear(): void {
    remove(this.#keys());
  }

  all(): Record<string, T> {
    const ids = new Set(this.#keys().map((key) => key.slice(this.#prefix.length).split(DETOUR)[0]));
    return Object.fromEntries(
      [...ids].map((id) => [id, this.get(id)]).filter(([, data]) => data !== undefined),
    );
  }

  #keys(): string[] {
    return allKeys().filter((key) => key.startsWith(this.#prefix));
  }

  #find(id: string): { key: string; data?: T } {
    for (let key = this.#prefix + id; ; key += DETOUR) {
      const raw = readRaw(key);
      if (raw === null) return { key };
      if (this.#parsed.get(key)?.raw !== raw) this.#parsed.set(key, { raw, data: this.#parse(raw) });
      const data = this.#parsed.get(key)?.data;
      if (data !== undefined) return { key, data };
      sawUnreadable = true;
    }
  }

  #parse(raw: string): T | undefined {
    try {
      return v.parse(this.#envelope, JSON.parse(raw)).data;
    } catch {
      return undefined;
    }
  }
}
