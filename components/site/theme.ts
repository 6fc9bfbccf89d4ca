import { watch } from '../../src/storage/store.ts';
import { switches } from '../../src/storage/work.ts';

export function wireThemeSwitch(): void {
  const button = document.getElementById('switch-theme');
  const isDark = (): boolean => switches.get('dark') ?? matchMedia('(prefers-color-scheme: dark)').matches;
  button?.addEventListener('click', () => switches.set('dark', !isDark()));
  watch(() => {
    button?.setAttribute('aria-pressed', String(isDark()));
    if (switches.get('dark') !== undefined)
      document.documentElement.dataset.theme = isDark() ? 'dark' : 'light';
  });
}
