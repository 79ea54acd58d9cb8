/** A file of its own, so that only those who switch Vim keys on load them. */
export { vim } from '@replit/codemirror-vim';
