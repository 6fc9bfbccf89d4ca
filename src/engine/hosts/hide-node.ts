/** Node's globals that a browser's sandboxed worker lacks. A test in Chromium keeps the list complete. */
const NODE_ONLY = `Buffer global process require module exports __filename __dirname setImmediate clearImmediate
  SharedArrayBuffer Navigator localStorage sessionStorage Storage CryptoKey SubtleCrypto`;

/** For the host's own use. */
export const thread = process;

// Otherwise code could pass here and fail for the reader.
for (const name of NODE_ONLY.split(/\s+/)) Reflect.deleteProperty(globalThis, name);
Object.assign(globalThis, { self: globalThis });
