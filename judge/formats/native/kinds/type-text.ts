/** The members of a union type, or else the type alone. A bar inside brackets or quotes divides nothing. */
function alternativesOf(type: string): string[] {
  const alternatives = [''];
  let depth = 0;
  for (const [token] of type.matchAll(/"(?:\\.|[^"\\])*"|./gs)) {
    if ('([{<'.includes(token)) depth++;
    if (')]}>'.includes(token)) depth--;
    if (token === '|' && depth === 0) alternatives.push('');
    else alternatives[alternatives.length - 1] += token;
  }
  return alternatives.map((alternative) => alternative.trim());
}

export function unionType(types: string[]): string {
  return [...new Set(types.flatMap(alternativesOf))].join(' | ');
}

export function arrayType(item: string): string {
  return alternativesOf(item).length > 1 ? `(${item})[]` : `${item}[]`;
}

/** Whether a type's values may be arrays or objects. */
export function hasParts(type: string): boolean {
  return alternativesOf(type).some((alternative) => /[\]}>]$/.test(alternative));
}
