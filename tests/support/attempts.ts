import { readFileSync } from 'node:fs';

/** An exercise's attempt of that name, as a reader would write it. Undefined if it has none. */
export function attemptOf(id, kind) {
  const folder = `content/${id.replace('/exercise-', '/exercises/')}`;
  const source = readFileSync(`${folder}/attempts.ts`, 'utf8');
  const [, name] = /^solution: (\w+)/m.exec(readFileSync(`${folder}/prompt.md`, 'utf8'));
  return new RegExp(`export \\w+\\*? ${kind}\\b`).test(source)
    ? `${source}\nexport { ${kind} as ${name} };`
    : undefined;
}
