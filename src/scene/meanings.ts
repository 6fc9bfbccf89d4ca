// What the code says about its variables: which `i` is which, and what an index is worked out from.
import type { Clause, Script, Setting, Statement, Term } from '../engine/trace/script.ts';

const HALVING = /\/ ?2\b|>> ?1\b/;

const isSetting = (clause: Clause): clause is Setting => 'targets' in clause;

const sets = ({ targets }: Setting, name: string): boolean =>
  targets.some((target) => (typeof target === 'string' ? target : target.text) === name);

function startsAfresh({ clauses, loop }: Statement, at: number, name: string): boolean {
  return clauses.some((clause) => {
    if (clause.kind === 'each') return clause.names.includes(name);
    if (!isSetting(clause) || !sets(clause, name)) return false;
    // `for (i = 0; …)` gives an old variable a new job.
    return (
      clause.kind === 'declare' || (loop === at && clause.operator === '=' && !clause.sources?.includes(name))
    );
  });
}

/** The statement that gave a variable the job that it has at statement `at`. -1 for a parameter or an outer variable. */
export function meaningOf({ statements }: Script, at: number, name: string): number {
  const around = new Set<number | undefined>([undefined]);
  for (let head = statements[at].loop; head !== undefined; head = statements[head].outerLoop)
    around.add(head);
  for (let before = at; before >= 0; before--) {
    const statement = statements[before];
    if (
      statement.owner === statements[at].owner &&
      around.has(statement.loop) &&
      startsAfresh(statement, before, name)
    )
      return before;
  }
  return -1;
}

/** Everything that gives `name` a value in the function of statement `at`. */
function settingsOf({ statements }: Script, at: number, name: string): { setting: Setting; at: number }[] {
  return statements.flatMap(({ owner, clauses }, each) =>
    owner === statements[at].owner
      ? clauses.filter(isSetting).flatMap((setting) => (sets(setting, name) ? [{ setting, at: each }] : []))
      : [],
  );
}

/**
 * The variables that are positions because `name` is one: the two that it lies midway between, or one that
 * it starts from. Other arithmetic, such as `hash % size`, says nothing about its operands.
 */
export function limitsOf(script: Script, at: number, name: string): { name: string; at: number }[] {
  const meaning = meaningOf(script, at, name);
  const sourced = settingsOf(script, at, name).flatMap(
    ({ setting: { sources = [], term, operator }, at: where }) => {
      if (!term || (operator ?? '=') !== '=' || meaningOf(script, where, name) !== meaning) return [];
      const names = [...new Set(sources)].filter((source) => source !== name);
      const isMidway = names.length === 2 && HALVING.test(term.text) && term.text.includes('+');
      const isCopy = names.length === 1 && term.text.replace(/ ?\+ ?1$/, '') === names[0];
      return isMidway || isCopy ? names.map((source) => ({ name: source, at: where })) : [];
    },
  );
  return [...sourced, ...windowStarts(script, at, name)];
}

const termsIn = (term: Term): Term[] => [
  term,
  ...(term.parts ?? []).flatMap((part) => (typeof part === 'string' ? [] : termsIn(part))),
];

/** Every expression of a statement, however deep. */
export const termsOf = ({ clauses }: Statement): Term[] =>
  clauses
    .flatMap((clause) => [
      ...('term' in clause && clause.term ? [clause.term] : []),
      ...(isSetting(clause) ? clause.targets : []),
    ])
    .flatMap((term) => (typeof term === 'string' ? [] : termsIn(term)));

/** `start`, where `end - start + 1` measures a window that ends at the index `end`, and `start` moves. */
function windowStarts(script: Script, at: number, end: string): { name: string; at: number }[] {
  return script.statements.flatMap((statement, where) => {
    if (statement.owner !== script.statements[at].owner) return [];
    return termsOf(statement).flatMap(({ text }) => {
      const [, last, name] = /^([\w$]+) ?- ?([\w$]+) ?\+ ?1$/.exec(text) ?? [];
      const moves =
        last === end &&
        settingsOf(script, at, name).some(
          ({ setting }) => setting.kind === 'assign' && script.statements[where].loop !== undefined,
        );
      return moves && meaningOf(script, where, name) < meaningOf(script, where, end)
        ? [{ name, at: where }]
        : [];
    });
  });
}
