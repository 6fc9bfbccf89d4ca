import { urlOf } from '../../src/links/urls.ts';
import { isFramed, learner } from '../../src/storage/frame-name.ts';
import { backups, itemsChangedSince, MUCH_WORK, SEVEN_DAYS } from '../../src/storage/keeping.ts';
import { hasRecords, watch } from '../../src/storage/store.ts';
import { element } from './elements.ts';

/** Kinds of record that take effort to make. Visits and settings do not. */
const WORTH_KEEPING = ['edit', 'pass', 'answer', 'course'];
const ASKED = 'stepwise:asked-to-persist';

/** Asks the browser not to evict this site's storage. Once in a tab, because Firefox asks the reader. */
export function askToPersist(): void {
  let isAsked = false;
  const ask = async (): Promise<void> => {
    if (sessionStorage.getItem(ASKED)) return;
    sessionStorage.setItem(ASKED, 'yes');
    if (!(await navigator.storage.persisted())) await navigator.storage.persist();
  };
  watch(() => {
    if (isAsked || !WORTH_KEEPING.some(hasRecords)) return;
    isAsked = true;
    // Blocked storage and plain HTTP have nothing to ask.
    ask().catch(() => {});
  });
}

/** A frame on the book's own site, such as a preview, shares its storage. */
function isKeptApart(): boolean {
  try {
    return learner !== '' || top?.location.origin !== location.origin;
  } catch {
    return true;
  }
}

export function showFrameNotice(): void {
  if (!isFramed || !isKeptApart()) return;
  const link = element('a', { href: urlOf('progress/#move'), target: '_self' }, 'Carry your work over');
  const text = 'Work in this frame is saved separately from work at the book’s direct link. ';
  document.querySelector('main')?.prepend(element('p', { className: 'notice page-notice' }, text, link));
}

/** At the end of a section, where appearing moves nothing that is being read, and atop the pages that have a place for it. */
export function remindToExport(): void {
  const place = document.querySelector('[data-reminder], .neighbors');
  if (!place || document.documentElement.dataset.embed !== undefined) return;
  const text = element('span', {});
  const later = element(
    'button',
    { className: 'button quiet', onclick: () => backups.set('postponed', Date.now()) },
    'Not now',
  );
  const link = element('a', { className: 'button', href: urlOf('progress/#move') }, 'Export your work');
  const notice = element(
    'p',
    { className: 'notice warning offer page-notice', hidden: true },
    text,
    link,
    later,
  );
  place.before(notice);
  watch(() => {
    const count = itemsChangedSince('exported');
    notice.hidden = count < MUCH_WORK || itemsChangedSince('postponed') < MUCH_WORK;
    text.textContent = `Your work on ${count} items is saved only in this browser. ${SEVEN_DAYS}`;
  });
}
