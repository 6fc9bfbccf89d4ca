import { relative } from 'node:path';
import ts from 'typescript';
import { filesUnder } from './files.ts';
import { selectedChapters } from './outline.ts';

/** Type errors in the examples, the exercises and the shared module, as `file:line: message`. */
export function typeErrors(): string[] {
  const folders = selectedChapters.flatMap(({ id }) => [`content/${id}`, `src/dsa/${id}`]);
  const files = folders.flatMap((folder) =>
    filesUnder(folder)
      .filter((path) => path.endsWith('.ts'))
      .map((path) => `${folder}/${path}`),
  );
  files.push('content/welcome.ts', 'content/playground.ts');
  const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent({ ...config, include: [], files }, ts.sys, process.cwd());
  // The reader's code runs in a worker, which has no DOM and no Node.
  const program = ts.createProgram(files, {
    ...options,
    types: [],
    lib: ['lib.esnext.d.ts', 'lib.webworker.d.ts'],
  });
  return files
    .map((path) => program.getSourceFile(path))
    .flatMap((file) => [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)])
    .map(({ file, start = 0, messageText }) => {
      const line = (file?.getLineAndCharacterOfPosition(start).line ?? 0) + 1;
      return `${relative('.', file?.fileName ?? '')}:${line}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`;
    });
}
