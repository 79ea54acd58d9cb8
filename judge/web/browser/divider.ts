import { preferences } from './preferences';

/** The statement's part of the width, in percent. */
const [LEAST, USUAL, MOST] = [25, 47, 70];
const STEP = 2;

/** The bar between the panes. It is dragged, or moved by the arrows, Home and End; Enter or a double click resets it. */
export function enableDivider(divider: HTMLElement): void {
  const panes = divider.parentElement as HTMLElement;
  const place = (percent: number): void => {
    const shown = Math.round(10 * Math.min(MOST, Math.max(LEAST, percent))) / 10;
    panes.style.setProperty('--reading', `${shown}%`);
    divider.ariaValueNow = String(shown);
  };
  const move = (percent: number): void => {
    place(percent);
    preferences.readingPercent.write(divider.ariaValueNow);
  };
  Object.assign(divider, { ariaValueMin: LEAST, ariaValueMax: MOST });
  place(Number(preferences.readingPercent.read()) || USUAL);

  divider.addEventListener('pointerdown', (event) => {
    // Or the drag would select the text that it passes.
    event.preventDefault();
    divider.setPointerCapture(event.pointerId);
  });
  divider.addEventListener('pointermove', ({ pointerId, clientX }) => {
    if (!divider.hasPointerCapture(pointerId)) return;
    const margin = Number.parseFloat(getComputedStyle(panes).paddingLeft);
    move((100 * (clientX - margin - divider.offsetWidth / 2)) / (panes.clientWidth - 2 * margin));
  });
  divider.addEventListener('dblclick', () => move(USUAL));
  divider.addEventListener('keydown', (event) => {
    const now = Number(divider.ariaValueNow);
    const to = { ArrowLeft: now - STEP, ArrowRight: now + STEP, Home: LEAST, End: MOST, Enter: USUAL }[event.key];
    if (to === undefined || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    move(to);
  });
}
