/** The parts of Node's own modules that main guards and prints use, as source text by name. */
const SOURCES: Record<string, string> = {
  process: `const own = globalThis.process;
    export default own;
    export const { argv, env, exit, hrtime, nextTick, stderr, stdout } = own;`,
  url: `export const fileURLToPath = (url) => String(url).replace('file://', '');
    export const pathToFileURL = (path) => ({ href: 'file://' + path, toString: () => 'file://' + path });
    export default { fileURLToPath, pathToFileURL };`,
  path: `export const resolve = (...parts) => decodeURI(new URL(parts.reduce((path, part) => (part[0] === '/' ? part : path + '/' + part), '.'), 'file:///').pathname).replace(/(.)[/]$/, '$1');
    export const basename = (path, ending = '') => path.slice(path.lastIndexOf('/') + 1, ending && path.endsWith(ending) ? -ending.length : undefined);
    export const dirname = (path) => (path.includes('/') ? path.slice(0, path.lastIndexOf('/')) || '/' : '.');
    export default { resolve, basename, dirname };`,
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
