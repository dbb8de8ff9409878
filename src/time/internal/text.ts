import { DAY, firstDayOf, millisecondsOf } from './calendar.js'
import { offsetIn, type Zone } from './zones.js'

/**
 * A year, and perhaps a quarter, a month or a day. A day may have a time, and an offset. It may not end
 * with bare digits, since `2026-03-15-09` is more often an hour than an offset. Up to the offset, every
 * field has a fixed place, and reading it there is much faster than capturing it.
 */
const DATE =
  /^\d\d\d\d(?:(?:-\d\d-|\/\d\d\/)\d\d(?!-\d+$)(?:[T ](?:[01]\d|2[0-3]):[0-5]\d(?::[0-5]\d(?:[.,]\d+)?)?)?(?: ?Z| ?[+-](?:[01]\d|2[0-3])(?::?[0-5]\d)?)?|-Q[1-4]|-\d\d)?$/

/**
 * The same date in capitals and without spaces around it, with two digits for its month, its day and its
 * hour, and without the name of a zone after its offset, as in `+01:00[Europe/Berlin]`.
 */
const tidied = (text: string): string =>
  text
    .trim()
    .toUpperCase()
    .replace(/([-/])(\d\1)/, '$10$2')
    .replace(/^(.{8})(\d)(?!\d)/, '$10$2')
    .replace(/([T ])(\d:)/, '$10$2')
    .replace(/(Z|[+-]\d\d:\d\d)\[[\w/+:-]+]$/, '$1')

const twoDigitsAt = (text: string, at: number): number =>
  (text.charCodeAt(at) - 48) * 10 + text.charCodeAt(at + 1) - 48

/**
 * The wall time that some text stands for, or `NaN` if it is no date. Text with an offset is converted to
 * `zone`, if there is one. With `isEnd`, text without a time stands for its last moment.
 */
export function readText(text: string, zone: Zone | undefined, isEnd: boolean): number {
  if (!DATE.test(text) && !DATE.test((text = tidied(text)))) return NaN
  const months = text.length === 4 ? 12 : text[5] === 'Q' ? 3 : 1
  const monthOfYear = months === 12 ? 1 : months === 3 ? +text[6] * 3 - 2 : twoDigitsAt(text, 5)
  const month = (twoDigitsAt(text, 0) * 100 + twoDigitsAt(text, 2)) * 12 + monthOfYear - 1
  const start = firstDayOf(month)
  const end = firstDayOf(month + months)
  const day = text.length > 7 ? start + twoDigitsAt(text, 8) - 1 : isEnd ? end - 1 : start
  if (monthOfYear < 1 || monthOfYear > 12 || day < start || day >= end) return NaN

  const hasTime = text[13] === ':' && (text[10] === 'T' || text[10] === ' ')
  const seconds = text[16] === ':' ? twoDigitsAt(text, 17) : 0
  const time =
    day * DAY +
    (hasTime
      ? millisecondsOf(twoDigitsAt(text, 11), twoDigitsAt(text, 14), seconds)
      : isEnd
        ? DAY - 1
        : 0)
  if (!zone) return time
  const rest = text.slice(10)
  return /[Z+-]/.test(rest) ? zone(time - offsetIn(rest)) : time
}
