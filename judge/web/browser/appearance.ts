/** Runs before the page is drawn, so that it never shows in another theme first. */
import { preferences } from './preferences';

/** The switch goes round in this order. */
const THEMES = ['system', 'light', 'dark'];

function showTheme(name: string | null): void {
  const theme = THEMES.find((it) => it === name) ?? THEMES[0];
  document.documentElement.dataset.theme = theme;
  for (const attribute of ['title', 'aria-label'])
    document.getElementById('theme')?.setAttribute(attribute, `Theme: ${theme}`);
}

const showSavedTheme = (): void => showTheme(preferences.theme.read());

showSavedTheme();
// Another tab may have changed it, also while this page lay in the browser's history.
addEventListener('storage', showSavedTheme);
addEventListener('pageshow', ({ persisted }) => persisted && showSavedTheme());
document.addEventListener('DOMContentLoaded', showSavedTheme);
document.addEventListener('click', ({ target }) => {
  if (!(target as Element).closest('#theme')) return;
  const next = THEMES[(THEMES.indexOf(document.documentElement.dataset.theme ?? '') + 1) % THEMES.length];
  preferences.theme.write(next);
  showTheme(next);
});
