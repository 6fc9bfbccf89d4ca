import ts from 'typescript';
import { LIBRARY_NAME, type Files, type Library } from '../engine/program.ts';

export interface Query {
  kind: 'errors' | 'hover' | 'completions';
  /** One editor's files. They take the place of library files with the same path. */
  files: Files;
  path: string;
  position: number;
}

export interface Span {
  from: number;
  to: number;
  text: string;
}

export interface Answers {
  errors: Span[];
  hover: (Span & { documentation: string }) | undefined;
  completions: { label: string; type: string; boost: number }[];
}

const OPTIONS: ts.CompilerOptions = {
  strict: true,
  noEmit: true,
  noLib: true,
  types: [],
  target: ts.ScriptTarget.ESNext,
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  moduleDetection: ts.ModuleDetectionKind.Force,
  allowImportingTsExtensions: true,
  paths: { [LIBRARY_NAME]: ['/dsa/index.ts'], [`${LIBRARY_NAME}/*`]: ['/dsa/*/index.ts'] },
};

const rooted = (files: Files): Files =>
  Object.fromEntries(Object.entries(files).map(([path, code]) => [`/${path}`, code]));

/** Answers questions about types, for every editor on a page. */
export function createTypeService(
  declarations: Files,
  library: Library,
): (query: Query) => Answers[Query['kind']] {
  const index = Object.keys(library.files)
    .map((path) => `export * from '../${path}';`)
    .join('\n');
  const fixed = { ...declarations, ...rooted(library.files), '/dsa/index.ts': index };
  let open: Files = {};
  const read = (path: string): string | undefined => open[path] ?? fixed[path as keyof typeof fixed];
  const service = ts.createLanguageService({
    getCompilationSettings: () => OPTIONS,
    getScriptFileNames: () => [...Object.keys(declarations), ...Object.keys(open)],
    // The text is its own version, since editors take turns with the same paths.
    getScriptVersion: (path) => open[path] ?? '',
    getScriptSnapshot: (path) => ts.ScriptSnapshot.fromString(read(path) ?? ''),
    getCurrentDirectory: () => '/',
    getDefaultLibFileName: () => '/lib.esnext.d.ts',
    fileExists: (path) => read(path) !== undefined,
    readFile: read,
  });

  return ({ kind, files, path: name, position }) => {
    open = rooted(files);
    const path = `/${name}`;
    if (kind === 'errors') {
      return [...service.getSyntacticDiagnostics(path), ...service.getSemanticDiagnostics(path)].map(
        ({ start = 0, length = 0, messageText }) => ({
          from: start,
          to: start + length,
          text: ts.flattenDiagnosticMessageText(messageText, '\n'),
        }),
      );
    }
    if (kind === 'completions') {
      const entries = service.getCompletionsAtPosition(path, position, {})?.entries ?? [];
      return entries.map(({ name: label, kind: type, sortText }) => ({
        label,
        type,
        boost: -parseInt(sortText),
      }));
    }
    const info = service.getQuickInfoAtPosition(path, position);
    if (!info) return undefined;
    const { start, length } = info.textSpan;
    return {
      from: start,
      to: start + length,
      text: ts.displayPartsToString(info.displayParts),
      documentation: ts.displayPartsToString(info.documentation),
    };
  };
}
