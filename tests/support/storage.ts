import { afterEach, beforeEach, vi } from 'vitest';

/** Gives this test a new browser's storage. Stored keys are its own properties, as in a browser. */
export function newDevice() {
  const methods = {
    getItem: (key) => storage[key] ?? null,
    setItem: (key, value) => void (storage[key] = value),
    removeItem: (key) => void delete storage[key],
  };
  const storage = Object.create(methods);
  vi.stubGlobal('localStorage', storage);
  return storage;
}

export function useFreshStorage() {
  beforeEach(() => void newDevice());
  afterEach(() => void vi.unstubAllGlobals());
}

export const bytes = (text, encoding = 'utf8') => new Uint8Array(Buffer.from(text, encoding));
