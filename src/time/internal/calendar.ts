// The Gregorian calendar, over plain numbers. A day counts from 1 January 1970, and a month from
// January of the year 0. `Date.UTC` is slower, and would take the years 0 to 99 for 1900 to 1999.

export const SECOND = 1000
export const MINUTE = 60_000
export const HOUR = 3_600_000
export const DAY = 86_400_000

/** The day on which a month starts. */
export function firstDayOf(month: number): number {
  // In a year that starts with March, the leap day comes last, and every five months have 153 days.
  const year = Math.floor((month - 2) / 12)
  const sinceMarch = month - 2 - year * 12
  const leapDays = Math.floor(year / 4) - Math.floor(year / 100) + Math.floor(year / 400)
  const firstOfMarch = year * 365 + leapDays - 719_468
  return firstOfMarch + Math.floor((sinceMarch * 153 + 2) / 5)
}

/** The month that holds a day. */
export function monthOf(day: number): number {
  // By the mean length of a month, this is the one whose start is nearest.
  const nearest = Math.round(day / 30.436875) + 1970 * 12
  return firstDayOf(nearest) > day ? nearest - 1 : nearest
}

/** The time at which a day starts, or `NaN` if there is no such day. January is 1. */
export function midnightOf(year: number, monthOfYear: number, dayOfMonth: number): number {
  const month = year * 12 + monthOfYear - 1
  const day = firstDayOf(month) + dayOfMonth - 1
  const isInMonth = dayOfMonth > 0 && (dayOfMonth < 29 || day < firstDayOf(month + 1))
  return isInMonth && monthOfYear > 0 && monthOfYear < 13 ? day * DAY : NaN
}

export const timeOfDay = (hour: number, minute: number, second: number): number =>
  hour * HOUR + minute * MINUTE + second * SECOND
