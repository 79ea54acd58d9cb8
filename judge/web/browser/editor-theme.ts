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
