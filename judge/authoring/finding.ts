/** A surprise for a problem's author. Its message names the file and the cause. */
export interface Finding {
  level: 'fault' | 'warning';
  message: string;
}

export function fault(message: string): Finding {
  return { level: 'fault', message };
}

export function warning(message: string): Finding {
  return { level: 'warning', message };
}
