/** The parts of Node's own modules that main guards and prints use, as source text by name. */
const SOURCES: Record<string, string> = {
  process: `const own = globalThis.process;
    export default own;
    export const { argv, env, exit, hrtime, nextTick, stderr, stdout } = own;`,
  url: `export const fileURLToPath = (url) => String(url).replace('file://', '');
    export const pathToFileURL = (path) => ({ href: 'file://' + path, toString: () => 'file://' + path });
    export default { fileURLToPath, pathToFileURL };`,
  perf_hooks: 'export const { performance } = globalThis;',
};

/** The path that stands for one of them, if the specifier names one. */
export function nodeModuleOf(specifier: string): string | undefined {
  const name = specifier.replace(/^node:/, '');
  return Object.hasOwn(SOURCES, name) ? `node:${name}` : undefined;
}

export function nodeSourceOf(path: string): string | undefined {
  return nodeModuleOf(path) === path ? SOURCES[path.slice('node:'.length)] : undefined;
}
