import * as v from 'valibot';
import { TONES } from '../drawing/shapes.ts';
import { PANEL_KINDS } from './panel-kinds.ts';

/** JavaScript, evaluated among the running function's variables. */
const expression = v.string();
const optionalExpression = v.optional(expression);

export const PANEL_EXPRESSIONS = ['arrows', 'water', 'rowLabels', 'columnLabels', 'text', 'note'] as const;

const names = v.union([v.array(expression), v.record(v.string(), expression)]);
const region = v.strictObject({
  from: expression,
  to: expression,
  label: v.optional(v.string()),
  tone: v.optional(v.picklist(TONES)),
});

const panel = v.pipe(
  v.strictObject({
    ...v.entriesFromList(PANEL_KINDS, optionalExpression),
    ...v.entriesFromList(TONES, optionalExpression),
    ...v.entriesFromList(PANEL_EXPRESSIONS, optionalExpression),
    values: v.optional(names),
    objects: v.optional(names),
    title: v.optional(v.string()),
    pointers: v.optional(names),
    regions: v.optional(v.union([v.array(region), expression])),
    marksChanges: v.optional(v.boolean()),
    labels: v.optional(v.union([expression, v.literal(false)])),
    fixed: v.optional(v.boolean()),
    directed: v.optional(v.boolean()),
    positions: v.optional(v.record(v.string(), v.tuple([v.number(), v.number()]))),
    firstIndex: v.optional(v.picklist([0, 1])),
    as: v.optional(v.picklist(['tree', 'stack'])),
  }),
  v.check(
    (given) => PANEL_KINDS.filter((kind) => kind in given).length === 1,
    `A panel needs exactly one of: ${PANEL_KINDS.join(', ')}`,
  ),
);

/** Marks for the first panel, or by panel title. */
const marks = v.entriesFromList(TONES, v.optional(v.union([expression, v.record(v.string(), expression)])));
// Chosen by the type of what was given, because a union would report only that nothing fits.
const wording = v.lazy((given) =>
  typeof given === 'string' ? v.string() : v.strictObject({ when: expression, say: v.string() }),
);
const wordings = v.pipe(
  v.array(wording),
  v.check(
    (given) => given.findIndex((each) => typeof each === 'string') === Math.max(1, given.length - 1),
    'A list of wordings is one or more { when, say }, and then the text for when none holds',
  ),
);
const caption = v.lazy((given) => (Array.isArray(given) ? wordings : v.string()));
const shot = v.lazy((given) =>
  typeof given === 'string' || Array.isArray(given) ? caption : v.strictObject({ say: caption, ...marks }),
);

const moment = v.pipe(
  v.strictObject({
    ...v.entriesFromList(['at', 'after', 'enter', 'leave', 'in', 'when'], optionalExpression),
    say: v.optional(caption),
    count: v.optional(v.union([v.string(), v.array(v.string())])),
    ...marks,
  }),
  v.check(
    (given) => ['at', 'after', 'enter', 'leave'].filter((key) => key in given).length === 1,
    'A moment needs exactly one of: at, after, enter, leave',
  ),
);

const rule = v.strictObject({
  ...v.entriesFromList(['sorted', 'distinct', 'fixed'], v.optional(v.boolean())),
  ...v.entriesFromList(['min', 'max', 'minLength', 'maxLength'], v.optional(v.number())),
});

export const diagramSchema = v.strictObject({
  setup: optionalExpression,
  show: v.pipe(v.array(panel), v.minLength(1)),
  caption: v.string(),
});

export const figureSchema = v.strictObject({
  input: v.optional(v.record(v.string(), v.unknown()), {}),
  rules: v.optional(v.record(v.string(), rule), {}),
  require: v.optional(v.record(v.string(), expression), {}),
  setup: optionalExpression,
  run: expression,
  show: diagramSchema.entries.show,
  start: shot,
  legend: v.optional(v.record(v.picklist(TONES), v.string())),
  moments: v.array(moment),
  end: v.optional(shot),
});

export type FigureSpec = v.InferOutput<typeof figureSchema>;
export type Caption = v.InferOutput<typeof caption>;
export type PanelSpec = FigureSpec['show'][number];
export type MomentSpec = FigureSpec['moments'][number];
export type Rule = v.InferOutput<typeof rule>;
