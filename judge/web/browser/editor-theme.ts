/** The editor in the page's own colours, so that it follows light and dark with no script. */
import { HighlightStyle, syntaxHighlighting } from '@codemirror/language';
import { EditorView } from '@codemirror/view';
import { tags } from '@lezer/highlight';

const tint = (colour: string, percent: number): string =>
  `color-mix(in srgb, var(--${colour}) ${percent}%, transparent)`;

export const editorTheme = [
  EditorView.theme({
    '&': { height: '100%', fontSize: '13.5px' },
    '&.cm-focused': { outline: 'none' },
    '.cm-scroller': { fontFamily: 'var(--mono)', lineHeight: '1.65' },
    '.cm-content': { padding: '0.6rem 0' },
    '.cm-cursor, .cm-dropCursor': { borderLeft: '2px solid var(--accent)' },
    '.cm-gutters': { background: 'var(--card)', color: 'var(--dim)', border: 'none', paddingLeft: '0.5rem' },
    '.cm-gutters:not(:hover) [title="Fold line"]': { opacity: 0 },
    '.cm-activeLine, .cm-activeLineGutter': { background: 'none' },
    '&.cm-focused .cm-activeLine': { background: tint('dim', 8) },
    '.cm-selectionBackground, &.cm-focused > .cm-scroller > .cm-selectionLayer .cm-selectionBackground': {
      background: tint('accent', 25),
    },
    '.cm-selectionMatch, &.cm-focused .cm-matchingBracket': { background: tint('accent', 18) },
    '.cm-tooltip, .cm-panels, .cm-foldPlaceholder, .cm-textfield, .cm-button': {
      background: 'var(--card)',
      color: 'var(--text)',
      borderColor: 'var(--rule)',
    },
    '.cm-tooltip-autocomplete ul li[aria-selected]': { background: 'var(--accent)', color: 'var(--on-accent)' },
    '.cm-tooltip': { borderRadius: '6px', boxShadow: '0 4px 14px rgb(0 0 0 / 18%)' },
    '.cm-tooltip.cm-tooltip-autocomplete > ul': { fontFamily: 'var(--mono)' },
    '.cm-tooltip.cm-completionInfo': { padding: 0 },
    '.cm-tooltip-section:not(:first-child)': { borderColor: 'var(--rule)' },
    // CodeMirror's own wave is an image in a data address, which the site's policy refuses.
    '.cm-lintRange-error': {
      backgroundImage: 'none',
      textDecoration: 'underline wavy var(--bad)',
      textDecorationSkipInk: 'none',
      textUnderlineOffset: '3px',
    },
    '.cm-diagnostic-error': { maxWidth: 'min(34rem, 90vw)', borderLeft: '3px solid var(--bad)' },
    '.cm-vim-panel, .cm-vim-panel input': { color: 'var(--text)', fontFamily: 'var(--mono)' },
    '.cm-vim-panel input': { padding: 0 },
    '.cm-note': {
      padding: '0 0.6rem 0.15rem 1.2rem',
      background: tint('fill', 14),
      boxShadow: 'inset 3px 0 var(--fill)',
      fontSize: '0.9em',
    },
    '.cm-line.cm-blamed': { background: tint('fill', 14), boxShadow: 'inset 3px 0 var(--fill)' },
    '&.cm-focused .cm-line.cm-blamed': { background: tint('fill', 14) },
  }),
  syntaxHighlighting(
    HighlightStyle.define([
      { tag: tags.keyword, class: 'keyword' },
      { tag: [tags.string, tags.regexp], class: 'string' },
      { tag: [tags.number, tags.bool, tags.null], class: 'number' },
      { tag: [tags.typeName, tags.className], class: 'type' },
      { tag: tags.comment, class: 'comment' },
    ]),
  ),
];
