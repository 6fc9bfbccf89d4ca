/** `?embed` shows a page without navigation, and `?embed=<anchor>` one item of it. */
export function arrangeEmbed(): void {
  const anchor = document.documentElement.dataset.embed;
  if (anchor === undefined) return;
  const item = document.getElementById(anchor);
  item?.classList.add('embedded');
  if (!item) document.documentElement.dataset.embed = '';
  // The section's title would give a practice problem's technique away.
  document.title = item?.querySelector('.card-title')?.textContent ?? document.title;
  addEventListener('click', ({ target }) => {
    const link = (target as Element).closest('a');
    if (link && !link.target && link.pathname !== location.pathname) link.target = '_blank';
  });
}
