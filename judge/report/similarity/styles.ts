/** What the page of pairs adds to the report's style sheet. */
export const PAIR_STYLES = `
.page { max-width: 90rem; }
.pair { scroll-margin-top: 1rem; }
.sides { display: grid; grid-template-columns: repeat(2, minmax(0, 1fr)); gap: 0.75rem; }
.sides h3 { margin: 0; font-size: 0.95rem; overflow-wrap: anywhere; }
.sides .file { margin: 0 0 0.3rem; }
.sides mark { background: color-mix(in srgb, var(--amber) 24%, transparent); print-color-adjust: exact; }
.sides mark:not([class]) { color: inherit; }
.line.shared { box-shadow: inset 3px 0 var(--amber); }
@media screen and (max-width: 44rem) { .sides { grid-template-columns: minmax(0, 1fr); } }
`;
