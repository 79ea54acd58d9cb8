import { Saved } from './saved';

const saved = (name: string): Saved => new Saved('localStorage', JSON.stringify(['preference', name]));

/** What this browser remembers for the whole site. Each is null until it is chosen. */
export const preferences = {
  theme: saved('theme'),
  fontPx: saved('fontPx'),
  readingPercent: saved('readingPercent'),
  vim: saved('vim'),
  language: saved('language'),
};
