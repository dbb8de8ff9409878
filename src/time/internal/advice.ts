// What the errors about dates say. The production build has none of this.
import { hasMethod } from '../../core/checks/kinds.js'
import { isDate, showKey, temporalTypeOf } from '../../core/equality/equality.js'

/** A date as an error shows it. `describe` would give only the kind of an object. */
/* @__NO_SIDE_EFFECTS__ */
export function shown(date: unknown): unknown {
  return isDate(date) || temporalTypeOf(date) ? showKey(date) : date
}

/* @__NO_SIDE_EFFECTS__ */
export function ruleForDate(label: string, text: unknown): string {
  if (typeof text !== 'string')
    return `${label} must be a valid time from the year 0 to 9999 (write null for a missing date)`
  if (!text.trim()) return `${label} must not be blank (write null for a missing date)`
  if (/^\s*\d\d?[-/.]\d\d?[-/.]\d/.test(text))
    return `${label} must start with a year of four digits, as in "2026-03-15", since the order of day and month cannot be guessed`
  if (/^\s*\d{9,}\s*$/.test(text))
    return `${label} must be a number, and not text, if it counts milliseconds since 1970`
  return `${label} must be a day and time that exist, written like "2026-03-15", "2026-03-15 09:30" or "2026-03-15T09:30:00+01:00"`
}

/* @__NO_SIDE_EFFECTS__ */
export function adviceOnZone(date: unknown): string {
  const ways = "add { timeZone: 'UTC' }, 'local' or a name such as 'Europe/Berlin'"
  return typeof date === 'number'
    ? `a number counts milliseconds since 1970, so write a year as text, or else ${ways}`
    : `the day of ${shown(date)} depends on the zone, so ${ways}`
}

/* @__NO_SIDE_EFFECTS__ */
export function adviceOnKind(date: unknown): string | undefined {
  if (temporalTypeOf(date)) return `${date} has no year`
  if (hasMethod(date, 'toISO')) return `for Luxon's ${date}, call toISO()`
  if (hasMethod(date, 'toDate')) return `for ${date}, call toDate(), and give a timeZone`
  if (typeof date === 'bigint') return 'convert it to a number of milliseconds'
  return typeof date === 'object'
    ? 'give a property name or a function that picks the date'
    : undefined
}

/* @__NO_SIDE_EFFECTS__ */
export function ruleForLength(
  start: number,
  end: number,
  textOf: (period: number) => string,
): string {
  return `the series from ${textOf(start)} to ${textOf(end)} is too long, so narrow it with from and to, or take a longer unit: it may have at most 1,000,000 rows`
}

/* @__NO_SIDE_EFFECTS__ */
export function ruleForKind(label: string): string {
  return `${label} must be text such as "2026-03-15", a Date, milliseconds or a Temporal value with a year`
}
