import * as v from 'valibot';

// A frame's name outlives its pages. A SCORM launcher puts there who is signed in. Where a browser
// refuses storage to a frame, it also carries the work from one page to the next.
export const FRAME_MARK = 'stepwise:';
export const isFramed = globalThis.parent !== undefined && globalThis.parent !== globalThis.window;

const entries = v.array(v.tuple([v.string(), v.string()]));
const nameSchema = v.union([
  v.pipe(
    entries,
    v.transform((unsaved) => ({ learner: '', resume: '', unsaved })),
  ),
  v.object({ learner: v.string(), resume: v.string(), unsaved: v.optional(entries, []) }),
]);

function readName(): v.InferOutput<typeof nameSchema> {
  try {
    if (isFramed && window.name.startsWith(FRAME_MARK))
      return v.parse(nameSchema, JSON.parse(window.name.slice(FRAME_MARK.length)));
  } catch {
    // The name is someone else's.
  }
  return { learner: '', resume: '', unsaved: [] };
}

const { learner, resume, unsaved: carried } = readName();

/** The LMS's id for the student, and its `suspend_data`. Empty outside a launcher. */
export { learner, resume };

export const carriedOver = (): Map<string, string> => new Map(carried);

export function carryOver(unsaved: Map<string, string>): void {
  if (isFramed && (unsaved.size > 0 || window.name.startsWith(FRAME_MARK)))
    window.name = FRAME_MARK + JSON.stringify({ learner, resume, unsaved: [...unsaved] });
}
