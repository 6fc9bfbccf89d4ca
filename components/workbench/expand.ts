import { element } from '../site/elements.ts';

/** These have a use of their own for Escape. */
const OWNS_ESCAPE = '.cm-editor, .stepper, dialog';
const FOCUSABLE = 'a[href], button, input, select, textarea, summary, [tabindex]:not(.focus-guard)';

/** All that is neither the card nor around it. */
function restOfPage(card: Element): HTMLElement[] {
  const parent = card.parentElement;
  if (card === document.body || !parent) return [];
  const siblings = [...parent.children].filter((each) => each !== card) as HTMLElement[];
  return [...siblings.filter(({ inert }) => !inert), ...restOfPage(parent)];
}

/** A tab stop at one end of the card, which sends the focus around to the other. */
function focusGuard(card: HTMLElement, goesTo: 'first' | 'last'): HTMLElement {
  const onfocus = (): void => {
    const stops = [...card.querySelectorAll<HTMLElement>(FOCUSABLE)].filter(({ tabIndex }) => tabIndex >= 0);
    for (const stop of goesTo === 'first' ? stops : stops.reverse()) {
      stop.focus();
      if (document.activeElement === stop) return;
    }
  };
  return element('span', { className: 'focus-guard', tabIndex: 0, onfocus });
}

/**
 * Gives a card the whole window, and returns how to put it back. The card stays where it is in the
 * document, so the editor, the output and the stepper keep their state.
 */
export function expand(card: HTMLElement, button: HTMLElement, onCollapsed: () => void): () => void {
  const { top, height } = card.getBoundingClientRect();
  const outside = restOfPage(card);
  const guards = [focusGuard(card, 'last'), focusGuard(card, 'first')];
  const standIn = element('div', {});
  Object.assign(standIn.style, { height: `${height}px`, margin: getComputedStyle(card).margin });
  const listening = new AbortController();

  const setExpanded = (isExpanded: boolean): void => {
    card.classList.toggle('roomy', isExpanded);
    card.role = isExpanded ? 'dialog' : 'group';
    card.ariaModal = isExpanded ? 'true' : null;
    for (const each of outside) each.inert = isExpanded;
  };
  const collapse = (): void => {
    listening.abort();
    for (const each of [...guards, standIn]) each.remove();
    setExpanded(false);
    const stepping = card.querySelector('[data-stepping]');
    if (stepping) stepping.scrollIntoView({ block: 'center' });
    else scrollBy(0, card.getBoundingClientRect().top - top);
    (stepping?.querySelector<HTMLElement>('[aria-label="Next step"]') ?? button).focus({
      preventScroll: true,
    });
    onCollapsed();
  };
  const onKeyDown = ({ key, repeat, target }: KeyboardEvent): void => {
    if (key === 'Escape' && !repeat && !(target as Element).closest(OWNS_ESCAPE)) collapse();
  };
  const followLink = (): void => {
    const target = document.getElementById(location.hash.slice(1));
    if (card.contains(target)) return;
    collapse();
    target?.scrollIntoView();
  };

  setExpanded(true);
  card.before(standIn);
  card.prepend(guards[0]);
  card.append(guards[1]);
  // Safari gives a button no focus when it is clicked.
  button.focus({ preventScroll: true });
  const { signal } = listening;
  addEventListener('keydown', onKeyDown, { signal, capture: true });
  addEventListener('hashchange', followLink, { signal });
  addEventListener('beforeprint', collapse, { signal });
  return collapse;
}
