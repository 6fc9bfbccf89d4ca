import { watch } from '../../src/storage/store.ts';
import { isSolved } from '../../src/storage/work.ts';
import { all } from '../site/elements.ts';

const form = document.getElementById('filters') as HTMLFormElement;
const selects = [...form.querySelectorAll('select')];
const rows = all('[data-problem]');

function filter(): void {
  for (const row of rows) {
    row.dataset.state = isSolved(row.dataset.problem ?? '') ? 'solved' : 'unsolved';
    row.hidden = selects.some(
      ({ name, value }) => value !== '' && !row.dataset[name]?.split(',').includes(value),
    );
  }
  all('#shown')[0].textContent = `${rows.filter(({ hidden }) => !hidden).length} of ${rows.length} problems`;
}

// The filters live in the address, so that a filtered list can be linked to.
for (const select of selects) select.value = new URLSearchParams(location.search).get(select.name) ?? '';
form.addEventListener('change', () => {
  const chosen = selects.filter(({ value }) => value !== '').map(({ name, value }) => [name, value]);
  history.replaceState(null, '', `?${new URLSearchParams(chosen)}`);
  filter();
});
watch(filter);
