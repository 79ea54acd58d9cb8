interface ChoiceProps {
  name: string;
  label: string;
  chosen?: string;
  /** Each is a value and its text. */
  options: string[][];
}

/** A filter's list, which begins with "Any". */
export function Choice({ name, label, chosen, options }: ChoiceProps) {
  return (
    <label>
      {label}
      <select name={name}>
        <option value="">Any</option>
        {options.map(([value, text]) => (
          <option value={value} selected={value === chosen}>
            {text}
          </option>
        ))}
      </select>
    </label>
  );
}
