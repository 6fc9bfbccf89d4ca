import { watch } from '../../src/storage/store.ts';
import { isSolved, visits } from '../../src/storage/work.ts';
import { all } from './elements.ts';

/** Notes the visit, and marks a section as read once its end has been on screen. */
export function trackReading(): void {
  const box = document.querySelector<HTMLInputElement>('[data-read]');
  const id = box?.dataset.read;
  if (!box || !id || document.documentElement.dataset.embed) return;
  const save = (isRead: boolean): void => visits.set(id, { at: Date.now(), isRead });
  save(visits.get(id)?.isRead ?? false);
  box.addEventListener('change', () => save(box.checked));
  watch(() => (box.checked = visits.get(id)?.isRead ?? false));
  const observer = new IntersectionObserver((entries) => {
    if (!entries.some(({ isIntersecting }) => isIntersecting)) return;
    observer.disconnect();
    save(true);
  });
  observer.observe(box);
}

export function showProgressMarks(): void {
  const [sections, items] = [all('[data-section]'), all('[data-solved]')];
  watch(() => {
    for (const mark of items) mark.hidden = !isSolved(mark.dataset.solved ?? '');
    for (const mark of sections) {
      const { section = '', tasks = '' } = mark.dataset;
      const ids = tasks.split(' ').map((anchor) => `${section.split('/')[0]}/${anchor}`);
      const [isRead, solved] = [visits.get(section)?.isRead, ids.filter(isSolved).length];
      const text = [solved > 0 && `${solved}/${ids.length}`, isRead && '✓'].filter(Boolean).join(' ');
      if (mark.textContent === text) continue;
      mark.textContent = text;
      mark.role = text ? 'img' : null;
      mark.ariaLabel = text ? `${isRead ? 'Read, ' : ''}${solved} of ${ids.length} solved` : null;
      mark.title = mark.ariaLabel ?? '';
    }
  });
}
