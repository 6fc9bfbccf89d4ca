import { compile, type Workspace } from '../engine/compile/compile.ts';
import { LIBRARY_NAME, type Files, type Library } from '../engine/program.ts';
import { Loader } from '../engine/runtime/loader.ts';
import { Monitor } from '../engine/runtime/monitor.ts';
import { copyOf } from '../engine/values/copy.ts';
import { isObject } from '../engine/values/fields.ts';
import { expressionsOf } from './expressions.ts';
import { freeNamesOf, freeNamesOfModule, localNamesOf } from './names.ts';
import { HELPERS } from './scope.ts';
import type { FigureSpec } from './spec.ts';

export const ENTRY = 'figure.ts';

/** The program that a figure plays. */
export function filesOf(spec: FigureSpec, library: Library, setupFile?: Workspace): Files {
  const inputs = Object.keys(spec.input).join(', ');
  const setup = setupFile
    ? `let { ${variablesOfSetup(setupFile, spec.input, library).join(', ')} } = setUpFigure({ ${inputs} })`
    : (spec.setup ?? '');
  const code = [
    setupFile ? `import setUpFigure from './${setupFile.entry}';` : '',
    `export function prepare(${inputs}) {\n${setup};`,
    `return function figure() {\n${/[;}]\s*$/.test(spec.run) ? spec.run : `return ${spec.run};`}\n};`,
    '}',
  ].join('\n');
  const withImports = (names: string[]): Files => {
    const imports = [...new Set(names)].join(', ');
    const header = imports && `import { ${imports} } from '${LIBRARY_NAME}';`;
    return { ...setupFile?.files, [ENTRY]: `${header}\nexport const imports = { ${imports} };\n${code}` };
  };

  const isExport = (name: string): boolean => Object.hasOwn(library.exports, name);
  const needed = freeNamesOfModule(ENTRY, code).filter(isExport);
  const files = withImports(needed);
  const shown = expressionsOf(spec)
    .flatMap(freeNamesOf)
    .filter((name) => isExport(name) && !Object.hasOwn(HELPERS, name));
  if (shown.every((name) => needed.includes(name))) return files;
  // A name that is also a variable of the running code means that variable, even while it is out of scope.
  const paths = Object.keys(compile({ entry: ENTRY, files }, library, 'figure').modules);
  const locals = paths.flatMap((path) => localNamesOf(path, files[path] ?? library.files[path]));
  return withImports([...needed, ...shown.filter((name) => !locals.includes(name))]);
}

/** The names of what a setup file returns, found by calling it. */
function variablesOfSetup(file: Workspace, input: FigureSpec['input'], library: Library): string[] {
  let variables: unknown;
  try {
    const setup = new Loader(compile(file, library, 'plain'), new Monitor()).loadNow().default;
    variables = typeof setup === 'function' ? setup(copyOf(input)) : undefined;
  } catch (error) {
    throw new Error(`${file.entry}: ${(error as Error).message}`, { cause: error });
  }
  if (!isObject(variables))
    throw new Error('The default export of a setup file must be a function that returns an object.');
  const repeated = Object.keys(variables).find((name) => Object.hasOwn(input, name));
  if (repeated) throw new Error(`The setup file returns "${repeated}", which is already an input.`);
  return Object.keys(variables);
}
