import * as v from 'valibot';

// Private windows and some browsers refuse storage to a frame, such as an LMS's.
// A frame's name outlives its pages, so it carries the work from one to the next.
const isFramed = globalThis.parent !== undefined && globalThis.parent !== globalThis.window;
const MARK = 'stepwise:';

export function carriedOver(): Map<string, string> {
  try {
    const carried =
      isFramed && window.name.startsWith(MARK) ? JSON.parse(window.name.slice(MARK.length)) : [];
    return new Map(v.parse(v.array(v.tuple([v.string(), v.string()])), carried));
  } catch {
    return new Map();
  }
}

export function carryOver(unsaved: Map<string, string>): void {
  if (isFramed && (unsaved.size > 0 || window.name.startsWith(MARK)))
    window.name = MARK + JSON.stringify([...unsaved]);
}
