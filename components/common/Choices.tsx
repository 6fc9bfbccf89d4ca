import type { ReactNode } from 'react';

interface Props<T extends string> {
  label: ReactNode;
  /** Each value, and its text. */
  options: Record<T, string>;
  value: T;
  onChange(value: NoInfer<T>): void;
}

export function Choices<T extends string>({ label, options, value, onChange }: Props<T>): ReactNode {
  return (
    <label className="field">
      {label}
      <select value={value} onChange={({ target }) => onChange(target.value as T)}>
        {Object.entries<string>(options).map(([each, text]) => (
          <option key={each} value={each}>
            {text}
          </option>
        ))}
      </select>
    </label>
  );
}
