// Adds a section or an exercise that builds and passes as it is.
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { format, resolveConfig } from 'prettier';
import { writeIndexes } from '../src/book/module-files.ts';
import { planOf } from './scaffold/plan.ts';

async function formatted(path: string, text: string): Promise<string> {
  return path.endsWith('.mdx') ? text : format(text, { ...(await resolveConfig(path)), filepath: path });
}

try {
  const { created, changed } = planOf(process.argv.slice(2));
  for (const [path, text] of Object.entries({ ...created, ...changed })) {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, await formatted(path, text));
    console.log(`${path in created ? 'Created' : 'Changed'} ${path}`);
  }
  writeIndexes();
  console.log('\nSee it with npm run dev, and check it with npm run test:unit.');
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 1;
}
