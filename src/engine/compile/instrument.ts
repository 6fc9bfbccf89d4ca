import { ProblemError } from '../problem.ts';
import { HOOK_PREFIX, type CompiledModule, type Mode, type Names } from '../program.ts';
import { Edits } from './edits.ts';
import { addGuards } from './guards.ts';
import { extractModuleSyntax, type ModuleSyntax } from './module-syntax.ts';
import { surveyNames } from './names.ts';
import { parseTypeScript } from './parse.ts';
import { addLoopSites, addWorkSites } from './sites.ts';
import { Steps } from './steps.ts';
import { declaredBy, lineOf, walk } from './syntax.ts';
import { addWatchers, type Statement } from './watchers.ts';

export interface Instrumented extends ModuleSyntax {
  code: string;
  statements: Statement[];
  names?: Names;
  /** What the hooks of the mode look things up in. */
  tables?: Pick<CompiledModule, 'sites' | 'declared' | 'script'>;
}

const CACHE_SIZE = 600;
const cache = new Map<string, Instrumented>();

/** One TypeScript file as JavaScript that reports to the runtime's hooks. */
export function instrument(file: string, source: string, mode: Mode): Instrumented {
  const key = `${mode} ${source}`;
  const result = cache.get(key) ?? instrumentAfresh(file, source, mode);
  cache.delete(key);
  cache.set(key, result);
  if (cache.size > CACHE_SIZE) cache.delete(cache.keys().next().value ?? key);
  return result;
}

function instrumentAfresh(file: string, source: string, mode: Mode): Instrumented {
  const { code, tree } = parseTypeScript(file, source);
  const edits = new Edits(code);
  walk(tree, (node) => {
    if (node.type === 'MetaProperty' && node.meta.name === 'import') edits.replace(node, '__swMeta');
    // The hooks have such names, and a program must not be able to call them.
    if (node.type !== 'Identifier' || !node.name.startsWith(HOOK_PREFIX)) return;
    const message = `Names that start with ${HOOK_PREFIX} are reserved. Choose another.`;
    throw new ProblemError({ kind: 'syntax', message, file, line: lineOf(node) });
  });
  const watched = mode !== 'plain' && mode !== 'run';
  const steps = mode === 'trace' ? new Steps(tree, edits) : undefined;
  const statements = watched ? addWatchers(tree, edits, mode, steps) : [];
  const syntax = extractModuleSyntax(tree, edits);
  const loops = mode === 'count' ? addLoopSites(tree, edits) : undefined;
  if (mode !== 'plain') addGuards(tree, edits, mode);
  const counted = loops && {
    sites: addWorkSites(tree, edits, loops),
    declared: tree.body.flatMap(declaredBy),
  };
  const tables = counted ?? (steps && { script: steps.script });
  const names = mode === 'plain' || mode === 'figure' ? undefined : surveyNames(tree);
  return { ...syntax, statements, names, tables, code: asGenerator(String(edits), syntax, watched) };
}

/**
 * A module becomes a generator that pauses once, after handing over its
 * bindings. All modules can then be linked before any runs, as in Node.
 */
function asGenerator(
  body: string,
  { requests, exports, awaitsAtTop }: ModuleSyntax,
  watched: boolean,
): string {
  const locals = requests.flatMap(({ local }) => local ?? []);
  const setters = locals.map((local) => `(__swValue)=>{${local}=__swValue}`);
  const getters = [...exports].map(([name, local]) => `[${JSON.stringify(name)},()=>${local}]`);
  return (
    `(__sw,__swAt=__sw.probes)=>${awaitsAtTop ? 'async ' : ''}function*(){"use strict";` +
    (locals.length > 0 ? `let ${locals.join()};` : '') +
    `__sw.bind([${setters.join()}],[${getters.join()}]);yield;` +
    (watched ? 'const __swFrame0=__sw.enterModule();' : '') +
    `${body}\n;${watched ? '__swFrame0.pause()' : ''}}`
  );
}
