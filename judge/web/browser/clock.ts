import { timeLeft } from '../time-left';

const LAST_MINUTES_MS = 300_000;
/** The server ends a clock within a second, and the next page should find that done. */
const LEAVE_AFTER_MS = 1500;

/** Counts down each clock on the page. They come as time left, so a wrong clock in this computer does not matter. */
export function runClocks(): void {
  const ends = new WeakMap<Element, number>();
  const timer = setInterval(() => {
    for (const clock of document.querySelectorAll<HTMLElement>('[data-left-ms]')) {
      const endMs = ends.get(clock) ?? Date.now() + Number(clock.dataset.leftMs);
      const leftMs = endMs - Date.now();
      ends.set(clock, endMs);
      clock.textContent = timeLeft(leftMs);
      clock.closest('.good')?.classList.toggle('soon', leftMs < LAST_MINUTES_MS);
      if (leftMs > -LEAVE_AFTER_MS || clock.dataset.next === undefined) continue;
      clearInterval(timer);
      location.assign(clock.dataset.next);
    }
  }, 200);
}
