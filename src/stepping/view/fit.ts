export interface Size {
  width: number;
  height: number;
}

/** In pixels, as the pictures' pane lays them out. */
const TITLE_HEIGHT = 26;
const TITLE_WIDTH = 90;
const GAP = { across: 28, down: 8 };
/** Few, so that pictures seldom change size. Text is hard to read below the last. */
const SCALES = [1, 0.9, 0.8, 0.7];

/** The height of pictures set in rows, as words are. */
function heightInRows(sizes: Size[], scale: number, room: number): number {
  let [above, row, used] = [0, 0, 0];
  for (const size of sizes) {
    const width = Math.max(TITLE_WIDTH, size.width * scale);
    if (used > 0 && used + width > room) [above, row, used] = [above + row + GAP.down, 0, 0];
    used += width + GAP.across;
    row = Math.max(row, size.height * scale + TITLE_HEIGHT);
  }
  return above + row;
}

/** The largest scale at which as many of the first pictures as can be are in view together. */
export function scaleToFit(sizes: Size[], room: Size): number {
  for (let count = sizes.length; count > 0; count--) {
    const first = sizes.slice(0, count);
    const scale = SCALES.find((each) => heightInRows(first, each, room.width) <= room.height);
    if (scale) return scale;
  }
  return sizes.length === 0 ? 1 : SCALES[SCALES.length - 1];
}

interface Span {
  start: number;
  end: number;
}

/** How far to scroll so that a span is in view, or its start if it is too long. */
export function shiftToShow(span: Span, view: Span): number {
  if (span.start < view.start) return span.start - view.start;
  return Math.max(0, Math.min(span.end - view.end, span.start - view.start));
}
