import { compile, resolvePath, type Workspace } from '../engine/compile/compile.ts';
import { instrument } from '../engine/compile/instrument.ts';
import { performInNode } from '../engine/hosts/node.ts';
import type { Commission } from '../engine/measure/measure.ts';
import { commissionOf } from '../engine/plan/commission.ts';
import type { Files, Library } from '../engine/program.ts';
import type { OutputEntry } from '../engine/run/console.ts';

/** The time limit is for readers; a busy build machine gets longer. */
const BUILD_WATCHDOG = 60_000;

/** The entry, then the real source of everything it imports. */
export function tabsOf(entry: string, source: string, library: Library): Files {
  const tabs: Files = { [entry]: source };
  const paths = [entry];
  for (const path of paths) {
    for (const { specifier, name = '' } of instrument(path, tabs[path], 'plain').requests) {
      const next = specifier.startsWith('.') ? resolvePath(path, specifier) : library.exports[name];
      if (!(next in library.files) || next in tabs) continue;
      tabs[next] = library.files[next];
      paths.push(next);
    }
  }
  return tabs;
}

/** Runs a program as the reader's browser would. Rejects if it fails. */
export async function outputOf(source: string, library: Library, entry = 'main.ts'): Promise<OutputEntry[]> {
  const output: OutputEntry[] = [];
  const program = compile({ entry, files: { [entry]: source } }, library, 'run');
  await performInNode(
    { kind: 'run', program, milliseconds: BUILD_WATCHDOG },
    { onOutput: (each) => output.push(each), watchdogMilliseconds: BUILD_WATCHDOG },
  );
  return output;
}

/** What the page would send to Measure for these files. */
export function commissionWith(library: Library, workspace: Workspace): Promise<Commission> {
  return commissionOf(workspace, {
    compile: (version) => compile(version, library, 'count'),
    libraryFiles: () => library.files,
  });
}
