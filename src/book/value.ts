import { compile } from '../engine/compile/compile.ts';
import { LIBRARY_NAME, type Library } from '../engine/program.ts';
import { Loader } from '../engine/runtime/loader.ts';
import { Monitor } from '../engine/runtime/monitor.ts';

/** Evaluates an author's expression, which may use any export of the shared module. */
export function valueOf(expression: string, library: Library): unknown {
  const names = [...new Set(expression.match(/\w+/g))].filter((word) => Object.hasOwn(library.exports, word));
  const source = `import { ${names.join()} } from '${LIBRARY_NAME}';\nexport default (${expression});`;
  const program = compile({ entry: 'value.ts', files: { 'value.ts': source } }, library, 'plain');
  const value = new Loader(program, new Monitor()).loadNow().default;
  if (value === undefined || Number.isNaN(value)) throw new Error(`"${expression}" comes out as ${value}.`);
  return value;
}
