export const embeddedItem = (): HTMLElement | null =>
  document.getElementById(document.documentElement.dataset.embed ?? '');

/** `?embed` shows a page without navigation, and `?embed=<anchor>` one item of it. */
export function arrangeEmbed(): void {
  if (document.documentElement.dataset.embed === undefined) return;
  const item = embeddedItem();
  item?.classList.add('embedded');
  if (!item) document.documentElement.dataset.embed = '';
  // The section's title would give a practice problem's technique away.
  document.title = item?.querySelector('.card-title')?.textContent ?? document.title;
  addEventListener('click', ({ target }) => {
    const link = (target as Element).closest('a');
    if (link && !link.target && link.pathname !== location.pathname) link.target = '_blank';
  });
}
