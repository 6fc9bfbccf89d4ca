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

/** Brings what a step changed into view, or else what it looked at, with all of its picture if that fits. */
export function showTouched(stage: Element): void {
  const touched =
    stage.querySelector('svg [data-tone="changed"]') ?? stage.querySelector('svg [data-tone="look"]');
  const [picture, image] = [touched?.closest('.picture'), touched?.closest('[role="img"]')];
  if (!touched || !picture || !image) return;
  showWithin(image, touched);
  showWithin(stage, picture.clientHeight <= stage.clientHeight ? picture : touched, undefined, 24);
}
