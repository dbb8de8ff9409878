// Reads a date that is written as text. The result is a wall time, or `NaN` if the text is no date.
import { DAY, firstDayOf, HOUR, midnightOf, MINUTE, timeOfDay } from './calendar.js'
import type { Zone } from './zones.js'

/** What nearly every system writes. Its fields are at fixed places, so they need no capturing. */
const USUAL =
  /^\d{4}-\d\d-\d\d(?:[T ](?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z|[+-](?:[01]\d|2[0-3]):[0-5]\d)?)?$/

/** A year, a month or a quarter. */
const MONTHS = /^(\d{4})(?:-(0[1-9]|1[0-2])|-Q([1-4]))?$/

/** A day, and the rest. Digits after one more hyphen, as in `2026-03-15-09`, are too unlike an offset. */
const DATE = /^(\d{4})([-/])(\d\d?)\2(\d\d?)(?!\d|-\d+$)(.*)$/

/** What may follow a day: a time, an offset, and the zone and the calendar that Temporal adds. */
const TIME =
  /^(?:[T ](\d\d|\d(?=:))(?::([0-5]\d)(?::([0-5]\d|60)(?:[.,]\d+)?)?|$))?(?: ?(Z|[+-]\d\d)(?::?([0-5]\d))?(?:\[[\w/:+-]+])?)?(?:\[U-CA=[\w-]+])?$/

const twoDigitsAt = (text: string, at: number): number =>
  (text.charCodeAt(at) - 48) * 10 + text.charCodeAt(at + 1) - 48

function readUsual(text: string, zone: Zone | undefined): number {
  const year = twoDigitsAt(text, 0) * 100 + twoDigitsAt(text, 2)
  const midnight = midnightOf(year, twoDigitsAt(text, 5), twoDigitsAt(text, 8))
  const { length } = text
  if (length === 10) return midnight
  const time =
    midnight + timeOfDay(twoDigitsAt(text, 11), twoDigitsAt(text, 14), twoDigitsAt(text, 17))
  if (!zone || Number.isNaN(time)) return time
  if (text[length - 1] === 'Z') return zone(time)
  const sign = text[length - 6]
  const offset = timeOfDay(twoDigitsAt(text, length - 5), twoDigitsAt(text, length - 2), 0)
  return sign === '+' ? zone(time - offset) : sign === '-' ? zone(time + offset) : time
}

function readMonths([, year, month, quarter]: string[], isEnd: boolean): number {
  const first = +year * 12 + (month ? +month - 1 : quarter ? +quarter * 3 - 3 : 0)
  const length = month ? 1 : quarter ? 3 : 12
  return isEnd ? firstDayOf(first + length) * DAY - 1 : firstDayOf(first) * DAY
}

function readDay(text: string, zone: Zone | undefined, isEnd: boolean): number {
  const [, year, , month, day, rest] = DATE.exec(text) ?? []
  const fields = year && TIME.exec(rest)
  if (!fields) return NaN
  const [, hour, minute = 0, second = 0, offset, offsetMinutes] = fields
  const offsetHours = offset === 'Z' && !offsetMinutes ? 0 : Math.abs(+(offset ?? 0))
  // A leap second can only end an hour, and belongs to that hour.
  if (+hour > 23 || !(offsetHours < 24) || (second === '60' && minute !== '59')) return NaN
  const sinceMidnight = hour
    ? timeOfDay(+hour, +minute, Math.min(+second, 59))
    : isEnd
      ? DAY - 1
      : 0
  const time = midnightOf(+year, +month, +day) + sinceMidnight
  if (!zone || !offset || Number.isNaN(time)) return time
  const ahead = offsetHours * HOUR + +(offsetMinutes ?? 0) * MINUTE
  return zone(offset[0] === '-' ? time + ahead : time - ahead)
}

/**
 * Text with an offset is converted to `zone`, if there is one. With `isEnd`, text without a time
 * stands for its last moment.
 */
export function readText(text: string, zone: Zone | undefined, isEnd: boolean): number {
  if (!isEnd && USUAL.test(text)) return readUsual(text, zone)
  const tidy = text.trim().toUpperCase()
  const months = MONTHS.exec(tidy)
  return months ? readMonths(months, isEnd) : readDay(tidy, zone, isEnd)
}
