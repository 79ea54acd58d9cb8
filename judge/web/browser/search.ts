import { byId } from './dom';

/** So that "MissingInteger" and "missing integer" both find missing-integer. */
function plain(text: string): string {
  return text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');
}

/** Filters the catalogue while the user types. "/" goes to the field, and Enter opens the first match. */
export function enableSearch(): void {
  const [search, unsolved] = [byId<HTMLInputElement>('search'), byId<HTMLInputElement>('unsolved')];
  const filter = (): void => {
    const words = search.value.split(/\s+/).map(plain);
    for (const topic of document.querySelectorAll<HTMLElement>('.topic')) {
      for (const entry of topic.querySelectorAll('li')) {
        const matches = words.every((word) => plain(entry.dataset.words ?? '').includes(word));
        entry.hidden = !matches || (unsolved.checked && entry.dataset.state === 'solved');
      }
      topic.hidden = !topic.querySelector('li:not([hidden])');
    }
    byId('no-match').hidden = Boolean(document.querySelector('.topic:not([hidden])'));
  };
  search.addEventListener('input', filter);
  unsolved.addEventListener('change', filter);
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
