// The Gregorian calendar, over plain numbers. A day counts from 1 January 1970, and a month from
// January of the year 0. `Date.UTC` is slower, and would take the years 0 to 99 for 1900 to 1999.

// These are plain numbers because esbuild keeps a product such as `7 * DAY` even when it is unused.
export const HOUR = 3_600_000
export const DAY = 86_400_000
export const WEEK = 604_800_000

/** The day on which a month starts. */
export function firstDayOf(month: number): number {
  // In years that start with March, the leap day comes last, and the months are 30.6 days apart.
  const year = Math.floor((month - 2) / 12)
  const centuryDays = Math.floor(year / 400) - Math.floor(year / 100)
  const firstOfMarch = Math.floor(year * 365.25) + centuryDays - 719_468
  return firstOfMarch + Math.round((month - 2 - year * 12) * 30.6)
}

/** The month that holds a day. */
export function monthOf(day: number): number {
  // By the mean length of a month, this is the one whose start is nearest.
  const nearest = Math.round(day / 30.436875) + 1970 * 12
  return firstDayOf(nearest) > day ? nearest - 1 : nearest
}

export const millisecondsOf = (hours: number, minutes: number, seconds: number): number =>
  ((hours * 60 + minutes) * 60 + seconds) * 1000
