export function problemPath(id: string): string {
  return `/problems/${encodeURIComponent(id)}`;
}

export function assignmentPath(id: string): string {
  return `/assignments/${encodeURIComponent(id)}`;
}

/** The name is no part of the path, where `..` would mean something. */
export function studentPath(assignment: string, name: string): string {
  return `${assignmentPath(assignment)}/student?${new URLSearchParams({ name })}`;
}

export function resultPath(id: number): string {
  return `/results/${id}`;
}

/** Filters that are undefined or empty are left out. */
export function historyPath(filters: Record<string, string | undefined>): string {
  const given = Object.entries(filters).filter((entry): entry is [string, string] => Boolean(entry[1]));
  return given.length > 0 ? `/history?${new URLSearchParams(given)}` : '/history';
}
