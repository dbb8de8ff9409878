interface SelectProps {
  label: string
  value: string
  /** The value and the text of each option. */
  options: string[][]
  onChange(value: string): void
}

export function Select({ label, value, options, onChange }: SelectProps) {
  return (
    <select aria-label={label} value={value} onChange={(event) => onChange(event.target.value)}>
      {options.map(([each, text = each]) => (
        <option key={each} value={each}>
          {text}
        </option>
      ))}
    </select>
  )
}
