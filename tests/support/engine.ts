import { compile } from '../../src/engine/compile/compile.ts';
import { measurableIn } from '../../src/engine/compile/measurable.ts';
import { performInNode } from '../../src/engine/hosts/node.ts';
import { library, PATIENT } from './book.ts';

export const programOf = (code, mode, files = {}) =>
  compile({ entry: 'main.ts', files: { 'main.ts': code, ...files } }, library, mode);

export async function run(code, files) {
  const output = [];
  try {
    await performInNode(
      { kind: 'run', program: programOf(code, 'run', files), milliseconds: 60_000 },
      { ...PATIENT, onOutput: ({ text }) => output.push(text) },
    );
    return { output };
  } catch (error) {
    return { output, problem: error.problem };
  }
}

export const trace = (code) => performInNode({ kind: 'trace', program: programOf(code, 'trace') }, PATIENT);

export async function measure(code, input = 'random') {
  const {
    functions: [name],
    parameters,
    source,
  } = measurableIn('main.ts', code);
  const [series] = await performInNode(
    {
      kind: 'measure',
      program: programOf(source, 'count'),
      subjects: [{ name, input, parameters: parameters[name] }],
    },
    PATIENT,
  );
  return series;
}
