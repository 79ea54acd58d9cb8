import { byId } from './dom';

/** So that "MissingInteger" and "missing integer" both find missing-integer. */
function plain(text: string): string {
  return text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');
}

/**
 * Filters the catalogue while the user types or chooses, and keeps the choices in the address. Each list is named
 * after the data attribute that it compares. "/" goes to the field, and Enter opens the first match.
 */
export function enableSearch(): void {
  const search = byId<HTMLInputElement>('search');
  const lists = [...byId('filters').querySelectorAll('select')];
  const filter = (): void => {
    const words = search.value.split(/\s+/).map(plain);
    const chosen = lists.filter(({ value }) => value !== '');
    for (const topic of document.querySelectorAll<HTMLElement>('.topic')) {
      for (const entry of topic.querySelectorAll('li')) {
        const matches = words.every((word) => plain(entry.dataset.words ?? '').includes(word));
        entry.hidden = !matches || chosen.some(({ name, value }) => entry.dataset[name] !== value);
      }
      topic.hidden = !topic.querySelector('li:not([hidden])');
    }
    byId('no-match').hidden = Boolean(document.querySelector('.topic:not([hidden])'));
    const query = String(new URLSearchParams(chosen.map(({ name, value }) => [name, value])));
    if (query !== location.search.slice(1)) history.replaceState(null, '', query ? `/?${query}` : '/');
  };
  const asked = new URLSearchParams(location.search);
  for (const { name, options } of lists)
    for (const option of options) if (option.value === asked.get(name)) option.selected = true;
  filter();
  byId('filters').addEventListener('input', filter);
  // Going back restores the fields, but not what they had hidden.
  addEventListener('pageshow', filter);
  search.addEventListener('keydown', ({ key }) => {
    if (key === 'Enter') document.querySelector<HTMLElement>('.topic li:not([hidden]) a')?.click();
  });
  document.addEventListener('keydown', (event) => {
    if (event.key !== '/' || event.target === search || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    search.focus();
  });
}
