import { all } from './elements.ts';

export function wireNavigation(): void {
  const [skipLink, main, sidebar] = ['.skip-link', 'main', '#sidebar'].flatMap(all);
  // Some pages keep their data in the fragment, which following the link would replace.
  skipLink.addEventListener('click', (event) => {
    event.preventDefault();
    main.focus();
  });
  const showCurrent = (): void => {
    const top = sidebar.querySelector<HTMLElement>('details [aria-current]')?.offsetTop ?? 0;
    if (top > sidebar.clientHeight * 0.8) sidebar.scrollTop = top - sidebar.clientHeight / 2;
  };
  sidebar.addEventListener('toggle', showCurrent);
  showCurrent();
}
