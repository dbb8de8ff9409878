// A period of a time series is text, such as "2026-Q1". It has no time zone, so it is placed as if in UTC.

const PERIOD = /^\d{4}(-Q[1-4]|-\d\d(-\d\d(T\d\d:\d\d)?)?)?$/

/** When a period starts, in milliseconds. It is NaN for any other value. */
export function startOf(period: unknown): number {
  if (typeof period !== 'string' || !PERIOD.test(period)) return NaN
  const text = period.replace(/Q(\d)/, (_, quarter) => `${3 * quarter - 2}`.padStart(2, '0'))
  return Date.parse(`${text}${'0000-01-01T00:00'.slice(text.length)}Z`)
}
