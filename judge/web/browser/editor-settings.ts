import { byId } from './dom';
import type { Editor } from './editor';
import { preferences } from './preferences';

/** The row of settings under the tools: Vim keys and the font's size. */
export function enableEditorSettings(editor: Editor, onFault: (words: string) => void): void {
  const [toggle, vim, font] = [byId('settings-toggle'), byId<HTMLInputElement>('vim'), byId<HTMLSelectElement>('font')];
  toggle.addEventListener('click', () => {
    toggle.ariaExpanded = String(toggle.ariaExpanded !== 'true');
    byId('settings').hidden = toggle.ariaExpanded !== 'true';
  });

  const savedPx = preferences.fontPx.read();
  for (const option of font.options) if (option.value === savedPx) option.selected = true;
  editor.setFontPx(Number(font.value));
  font.addEventListener('change', () => {
    preferences.fontPx.write(font.value);
    editor.setFontPx(Number(font.value));
  });

  const setKeys = async (): Promise<void> => {
    try {
      const keys = vim.checked ? (await import('./vim')).vim({ status: true }) : [];
      // The box may have been cleared while they were loading.
      editor.setKeys(vim.checked ? keys : []);
    } catch {
      vim.checked = false;
      onFault('The Vim keys could not be loaded. Reload the page to try again.');
    }
  };
  vim.checked = preferences.vim.read() === 'on';
  if (vim.checked) setKeys();
  vim.addEventListener('change', () => {
    preferences.vim.write(vim.checked ? 'on' : null);
    setKeys();
  });
}
