import * as v from 'valibot';
import { compile } from '../engine/compile/compile.ts';
import { spaceOf, timeOf, type Series } from '../engine/measure/series.ts';
import { LIBRARY_NAME, type Library } from '../engine/program.ts';
import { joined } from '../engine/run/output.ts';
import type { Variables } from '../engine/runtime/frame.ts';
import { Loader } from '../engine/runtime/loader.ts';
import { Monitor } from '../engine/runtime/monitor.ts';
import { freeNamesOf } from '../figures/names.ts';
import { watched } from '../figures/watch.ts';
import { validated } from './files.ts';
import type { Example, Item } from './items.ts';
import { isMissing, spell, STYLES, type Run } from './spell.ts';

const valueSchema = v.pipe(
  v.strictObject({
    of: v.string(),
    as: v.optional(
      v.pipe(
        v.string(),
        v.transform((styles) => styles.split(' ')),
        v.array(v.picklist(STYLES)),
      ),
    ),
    ...v.entriesFromList(['figure', 'example', 'plot'], v.optional(v.string())),
    input: v.optional(v.record(v.string(), v.unknown())),
  }),
  v.check(
    ({ figure, example, plot }) => [figure, example, plot].filter(Boolean).length <= 1,
    'A value comes from only one of: figure, example, plot',
  ),
  v.check(({ figure, input }) => !input || figure !== undefined, 'Only a figure takes an input'),
);

/** Evaluates an author's expression, which may use `scope` and any export of the shared module. */
export function valueOf(expression: string, library: Library, scope: Variables = {}): unknown {
  const names = freeNamesOf(expression);
  const given = names.filter((name) => Object.hasOwn(scope, name));
  const imports = names.filter((name) => !given.includes(name) && Object.hasOwn(library.exports, name));
  const source = `import { ${imports.join()} } from '${LIBRARY_NAME}';
    export default ({ ${given.join()} }) => (${expression});`;
  const program = compile({ entry: 'value.ts', files: { 'value.ts': source } }, library, 'plain');
  const value = (new Loader(program, new Monitor()).loadNow().default as (scope: Variables) => unknown)(
    scope,
  );
  if (isMissing(value)) throw new Error(`"${expression}" comes out as ${value}.`);
  return value;
}

/** What a `<Value>` says, on a page that has these items. */
export function statedValue(props: unknown, items: Item[], library: Library): Run[] {
  const { of, as = [], figure, input, example, plot } = validated(valueSchema, props);
  const find = (anchor: string): Item | undefined => items.find((item) => item.anchor === anchor);
  const say = (scope?: Variables): Run[] => {
    const runs = spell(valueOf(of, library, scope), as);
    const garbled = runs.find(({ text }) => /\b(undefined|NaN)\b/.test(text));
    if (garbled) throw new Error(`"${of}" comes out as ${garbled.text}.`);
    return runs;
  };
  if (figure !== undefined) {
    const item = find(`figure-${figure}`);
    if (!item || !('figure' in item)) throw new Error(`This page has no figure with the id "${figure}".`);
    const { input: given, counts, watch, last } = watched(item.figure, input);
    return say({ counts, watch, last, ...given });
  }
  if (example !== undefined) {
    const item = find(`example-${example}`);
    if (item?.kind !== 'example') throw new Error(`This page has no example with the file "${example}".`);
    return say(scopeOfExample(item));
  }
  if (plot !== undefined) {
    const item = find(`figure-${plot}`);
    if (item?.kind !== 'growth') throw new Error(`This page has no plot with the id "${plot}".`);
    return say({ steps: pointsOf(item.series, timeOf), space: pointsOf(item.series, spaceOf) });
  }
  return say();
}

function scopeOfExample({ output, varies }: Example): Variables {
  if (varies) throw new Error('That example varies, so the text cannot state what it prints.');
  const lines = joined(output).flatMap(({ text }) => text.split('\n'));
  const numberAfter = (label: string): number => {
    const text = lines.join('\n');
    const number =
      text.includes(label) &&
      /-?\d+(,\d{3}(?!\d))*(\.\d+)?/.exec(text.slice(text.indexOf(label) + label.length));
    if (!number) throw new Error(`The example prints no number after "${label}".`);
    return Number(number[0].replaceAll(',', ''));
  };
  return { lines, numberAfter };
}

/** By function, and then by n. */
function pointsOf(series: Series[], read: typeof timeOf): Record<string, Record<number, number>> {
  return Object.fromEntries(
    series.map(({ label, points }) => [
      label,
      Object.fromEntries(read(points).map(({ n, value }) => [n, value])),
    ]),
  );
}
