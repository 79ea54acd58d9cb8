const MOMENT = /^(\d{4}-\d\d-\d\d)[T ]+(\d\d?):(\d\d)(:\d\d(?:\.\d+)?)? *(Z|UTC|[+-]\d\d(?::?\d\d)?)$/i;

/** A time as ISO 8601 or YAML writes it. It must have a zone: a server's own is seldom the class's. */
export function momentFrom(text: string): number | undefined {
  const [, day, hour, minute, seconds = '', zone] = MOMENT.exec(text.trim()) ?? [];
  if (day === undefined) return undefined;
  const offset = /^[a-z]/i.test(zone) ? 'Z' : `${zone.slice(0, 3)}:${zone.slice(3).replace(':', '') || '00'}`;
  const ms = Date.parse(`${day}T${hour.padStart(2, '0')}:${minute}${seconds}${offset}`);
  // Date takes February 30 for a day in March.
  return Number.isNaN(ms) || !new Date(day).toISOString().startsWith(day) ? undefined : ms;
}
