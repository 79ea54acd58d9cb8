import { byId } from './dom';

function tabsBeside(tab: Element): HTMLElement[] {
  return [...(tab.parentElement?.querySelectorAll<HTMLElement>('[role=tab]') ?? [])];
}

function select(tab: HTMLElement): void {
  for (const other of tabsBeside(tab)) {
    other.ariaSelected = String(other === tab);
    other.tabIndex = other === tab ? 0 : -1;
    byId(other.getAttribute('aria-controls') ?? '').hidden = other !== tab;
  }
}

/** Brings a panel to the front, and gives it. */
export function showPanel(id: string): HTMLElement {
  select(byId(`${id}-tab`));
  return byId(id);
}

/** Tabs as ARIA describes them: one stop for the Tab key, and arrows to move among them. */
export function enableTabs(): void {
  for (const tab of document.querySelectorAll<HTMLElement>('[role=tab]')) {
    if (tab.ariaSelected === 'true') select(tab);
    tab.addEventListener('click', () => select(tab));
    tab.addEventListener('keydown', ({ key }) => {
      const step = key === 'ArrowRight' ? 1 : key === 'ArrowLeft' ? -1 : 0;
      if (step === 0) return;
      const all = tabsBeside(tab);
      const next = all[(all.indexOf(tab) + step + all.length) % all.length];
      select(next);
      next.focus();
    });
  }
}
