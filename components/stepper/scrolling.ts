import { shiftToShow } from '../../src/stepping/view/fit.ts';

/** Scrolls one box just enough to show what is in it. `scrollIntoView` would move the page too. */
export function showWithin(box: Element, first: Element, last = first, margin = 0): void {
  const view = box.getBoundingClientRect();
  const [start, end] = [first.getBoundingClientRect(), last.getBoundingClientRect()];
  const spare = Math.max(0, Math.min(margin, (box.clientHeight - (end.bottom - start.top)) / 2));
  box.scrollBy(
    shiftToShow(
      { start: start.left, end: start.right },
      { start: view.left, end: view.left + box.clientWidth },
    ),
    shiftToShow(
      { start: start.top - spare, end: end.bottom + spare },
      { start: view.top, end: view.top + box.clientHeight },
    ),
  );
}

/** A stage lower than this has room for about one picture. */
const LOW_STAGE = 340;

export function isMostlyInView(box: Element, element: Element): boolean {
  const [view, { top, bottom, height }] = [box.getBoundingClientRect(), element.getBoundingClientRect()];
  return Math.min(bottom, view.bottom) - Math.max(top, view.top) > Math.min(height, view.height) / 2;
}

/**
 * Brings what a step changed into view, or else what it looked at, with all of its picture if that fits.
 * A low stage would leap about, so it leaves the reader's picture only if that is untouched and another changed.
 */
export function showTouched(stage: Element): void {
  const all = [...stage.querySelectorAll('.picture')];
  const near = all.filter((picture) => stage.clientHeight >= LOW_STAGE || isMostlyInView(stage, picture));
  for (const [tone, pictures] of [
    ['changed', near],
    ['look', near],
    ['changed', all],
  ] as const) {
    for (const picture of pictures) {
      const touched =
        picture.querySelector(`.box[data-tone="${tone}"]`) ?? picture.querySelector(`[data-tone="${tone}"]`);
      if (!touched) continue;
      showWithin(picture.querySelector('[role="img"]') as Element, touched);
      const fits = picture.clientHeight <= stage.clientHeight;
      return showWithin(stage, fits ? picture : touched, undefined, fits ? 4 : 32);
    }
  }
}
