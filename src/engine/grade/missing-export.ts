import { closest, distance } from 'fastest-levenshtein';
import type { Program } from '../program.ts';
import type { Exports } from '../runtime/loader.ts';

/** What to change in a file that does not export `name` as a function or a class. */
export function missingExport(name: string, exports: Exports, { entry, modules }: Program): string {
  const start = `The file must export ${name}`;
  if (name in exports) return `${start} as a function or a class, as the starter does, and not a result.`;
  const declared = modules[entry].declared ?? [];
  if ('default' in exports) {
    const rename = declared.includes(name) ? '' : `, and call it ${name}`;
    return `${start} by name. Remove the word default after export${rename}.`;
  }
  if (declared.includes(name)) return `${start}. Put the word export before its declaration.`;
  const names = [...Object.keys(exports), ...declared];
  const lower = names.map((each) => each.toLowerCase());
  const near = names[lower.indexOf(closest(name.toLowerCase(), lower))];
  const isNear = near !== undefined && distance(near.toLowerCase(), name.toLowerCase()) <= name.length / 3;
  const meant = isNear ? near : Object.keys(exports).length === 1 ? names[0] : undefined;
  if (meant === undefined) return `${start}, as the starter does.`;
  return `${start}. Rename ${meant} to ${name}${meant in exports ? '' : ', and put the word export before it'}.`;
}
