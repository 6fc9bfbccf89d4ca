import type { Plugin } from 'vite';

const PREFIX = '\0stepwise-in-place-of:';

/** What Sandpack imports and the book's editor never uses, with the code that stands in for each. */
const STAND_INS: Record<string, string> = {
  '@codemirror/lang-html': 'export const html = () => [];',
  '@codemirror/lang-css': 'export const css = () => [];',
  // A polyfill, for what every supported browser has.
  'intersection-observer': '',
  // The clients call outside hosts, and one holds code whose license forbids commercial distribution.
  'bundler client': 'throw new Error("The clients of Sandpack’s bundlers are not shipped.");',
};

export const trimSandpack: Plugin = {
  name: 'stepwise-trim-sandpack',
  enforce: 'pre',
  apply: 'build',
  resolveId(id, importer, { kind }) {
    const isClient = kind === 'dynamic-import' && importer?.includes('/@codesandbox/sandpack-client/');
    const name = isClient ? 'bundler client' : id;
    return Object.hasOwn(STAND_INS, name) ? PREFIX + name : undefined;
  },
  load: (id) => (id.startsWith(PREFIX) ? STAND_INS[id.slice(PREFIX.length)] : undefined),
};
