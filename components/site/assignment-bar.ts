import { isDone, opened, ownScore, student } from '../../src/classroom/following.ts';
import { resumeData } from '../../src/classroom/lms/resume.ts';
import { urlOf } from '../../src/links/urls.ts';
import { isFramed, learner } from '../../src/storage/frame-name.ts';
import { watch } from '../../src/storage/store.ts';
import { all, element } from './elements.ts';

/** For a SCORM launcher. Its origin is not known here, so the message holds no work and no name. */
function reportScores(): void {
  for (const [assignment, each] of Object.entries(opened.all())) {
    // A package that was uploaded again has a new list, and the old one's score must not be sent first.
    if (location.hash.startsWith('#work') && location.hash !== each.fragment) continue;
    const resume = resumeData(each.items.map(({ id }) => id).filter(isDone));
    parent.postMessage({ assignment, score: ownScore(each), learner, resume }, '*');
  }
}

/** On the pages of the assignment being followed: the way back, the next item, and its rules on help. */
export function showAssignmentBar(): void {
  const bar = element('nav', { className: 'assignment-bar', ariaLabel: 'Assignment', hidden: true });
  document.body.append(bar);
  const draw = (): void => {
    const followed = opened.get(student.get('following') ?? '');
    const items = followed?.items ?? [];
    for (const card of all('[data-item]')) {
      const rules = items.some(({ id }) => id === card.dataset.item) ? followed : undefined;
      card.classList.toggle('no-hints', rules?.hints === false);
      card.classList.toggle('no-solutions', rules?.solutions === false);
    }
    bar.hidden = !followed || !document.querySelector('.neighbors');
    if (!followed || bar.hidden) return;
    const here = items.findLastIndex(
      ({ url }) => url === location.pathname + location.hash || url === location.pathname,
    );
    const next = [...items.slice(here + 1), ...items.slice(0, Math.max(here, 0))].find(
      ({ id }) => !isDone(id),
    );
    const back = urlOf(`assignment/${followed.fragment}`);
    const count = `${items.filter(({ id }) => isDone(id)).length} of ${items.length} done`;
    // Redrawn only on a change, so that a focused link keeps its focus.
    if (bar.dataset.state === back + count + next?.id) return;
    bar.dataset.state = back + count + next?.id;
    bar.replaceChildren(
      element('a', { href: back }, `← ${followed.title}`),
      element('span', {}, count),
      element('a', { href: next?.url ?? back }, next ? `Next: ${next.title} →` : 'Go to hand in →'),
      element(
        'button',
        {
          className: 'button quiet',
          ariaLabel: 'Leave the assignment',
          onclick: () => student.delete('following'),
        },
        '✕',
      ),
    );
  };
  watch(draw);
  if (isFramed) watch(reportScores);
  addEventListener('hashchange', draw);
}
