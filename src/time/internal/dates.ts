// Reads a date of any kind as a wall time.
import { fail, outOfRange } from '../../core/checks/fail.js'
import { EXPLAINS } from '../../core/checks/wording.js'
import { isDate, temporalTypeOf } from '../../core/equality/equality.js'
import { watchMilliseconds } from '../../core/warnings/unlikelyDates.js'
import { adviceOnKind, adviceOnZone, ruleForText, shown } from './advice.js'
import { DAY } from './calendar.js'
import { readText } from './text.js'
import type { Zone } from './zones.js'

/** Gives a date's wall time. `label` names it in an error. `isEnd` is as in `readText`. */
export type DateReader = (date: unknown, label: string, isEnd: boolean) => number

/** The most milliseconds that a Date can hold. */
const LAST_INSTANT = 8.64e15

interface TemporalFields {
  epochMilliseconds?: number
  daysInMonth: number
}

export function dateReader(name: string, zone: Zone | undefined): DateReader {
  const watch = EXPLAINS ? watchMilliseconds(name) : undefined

  function fromText(text: string, label: string, isEnd: boolean): number {
    const time = readText(text, zone, isEnd)
    if (Number.isNaN(time)) outOfRange(name, label, ruleForText(label, text), text)
    return time
  }

  function fromInstant(instant: number, label: string, date: unknown): number {
    if (!zone) fail(name, label, `${label} needs the timeZone option`, date, adviceOnZone(date))
    const distance = Math.abs(instant)
    if (!(distance <= LAST_INSTANT))
      outOfRange(
        name,
        label,
        `${label} must be a valid time, or null if it is missing`,
        shown(date),
      )
    // A zone looks at the days around an instant, which near the limit would be no Dates. Such a time
    // is far outside the years that have periods.
    return distance > LAST_INSTANT / 2 ? instant : zone(Math.floor(instant))
  }

  return (date, label, isEnd) => {
    if (typeof date === 'string') return fromText(date, label, isEnd)
    if (typeof date === 'number') {
      if (EXPLAINS && zone) watch!(date)
      return fromInstant(date, label, date)
    }
    if (isDate(date)) return fromInstant(date.getTime(), label, date)
    const type = temporalTypeOf(date)
    // In another calendar, even the text of a PlainMonthDay has a year.
    if (!/Date|Year|Instant/.test(type))
      fail(
        name,
        label,
        `${label} must be text such as "2026-03-15", a Date, milliseconds or a Temporal value with a year`,
        date,
        adviceOnKind(date),
      )
    const { epochMilliseconds } = date as TemporalFields
    // The text of an instant rounds its offset to minutes.
    if (zone && epochMilliseconds !== undefined) return fromInstant(epochMilliseconds, label, date)
    // In another calendar, the text of a month is that of its first day.
    return isEnd && /Year/.test(type)
      ? fromText(`${date}`, label, false) + (date as TemporalFields).daysInMonth * DAY - 1
      : fromText(`${date}`, label, isEnd)
  }
}
