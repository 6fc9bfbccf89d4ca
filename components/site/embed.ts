/** `?embed` shows a page without navigation, and `?embed=<anchor>` one item of it. */
export function arrangeEmbed(): void {
  const anchor = document.documentElement.dataset.embed;
  if (anchor === undefined) return;
  const item = document.getElementById(anchor);
  if (item) item.classList.add('embedded');
  else document.documentElement.dataset.embed = '';
  addEventListener('click', ({ target }) => {
    const link = (target as Element).closest('a');
    if (link && link.pathname !== location.pathname) link.target = '_blank';
  });
}
