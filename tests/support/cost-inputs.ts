import { existsSync } from 'node:fs';
import { readText } from '../../src/book/files.ts';
import { compile } from '../../src/engine/compile/compile.ts';
import { exerciseFolders, library } from './book.ts';

/** The case under which an exercise's growth inputs are counted. */
export const AIM = 'aim';

/** Runs in the engine. A class's growth is an average over its methods, so it confirms the cost of none. */
function inputsOfExercise({ solution, growth, arguments: isFunction }, caseName) {
  if (!growth || !isFunction) return {};
  const prepare = (n, _random, every) => solution.bind(null, ...growth.input(n, every));
  return { [solution.name]: { [caseName]: { prepare, largest: growth.largest } } };
}

/** A chapter's cost inputs as a program: those that its exercises bring, and those of `tests/costs/`. */
export function costInputsOf(chapter, mode) {
  const listed = `tests/costs/${chapter}.ts`;
  const checks = exerciseFolders(chapter).map((folder, index) => [
    `${index}.ts`,
    readText(`${folder}/checks.ts`),
  ]);
  const files = {
    ...Object.fromEntries(checks),
    'listed.ts': existsSync(listed) ? readText(listed) : 'export default {};',
    'costs.ts': `
      import listed from './listed.ts';
      ${checks.map(([path], index) => `import checks${index} from './${path}';`).join('\n')}
      const brought = [${checks.map((_, index) => `checks${index}`)}].map((each) => (${inputsOfExercise})(each, '${AIM}'));
      const inputs = Object.assign({}, ...brought);
      for (const name in listed) inputs[name] = { ...inputs[name], ...listed[name] };
      export default inputs;`,
  };
  return compile({ entry: 'costs.ts', files }, library, (path) => (path in files ? 'plain' : mode));
}
