import { fail, outOfRange } from '../../core/checks/fail.js'
import { EXPLAINS } from '../../core/checks/wording.js'
import { isDate, temporalTypeOf } from '../../core/equality/equality.js'
import { watchMilliseconds } from '../../core/warnings/unlikelyDates.js'
import { adviceOnKind, adviceOnZone, ruleForDate, ruleForKind, shown } from './advice.js'
import { readText } from './text.js'
import { zoneOf } from './zones.js'

/** Gives the wall time of a date of any kind. `label` names it in an error, and `'to'` is read as its end. */
export type DateReader = (date: unknown, label: 'date' | 'from' | 'to') => number

export function dateReader(name: string, timeZone: string | undefined): DateReader {
  const zone = timeZone === undefined ? timeZone : zoneOf(name, timeZone)
  const watch = EXPLAINS ? watchMilliseconds(name) : undefined

  function timeOf(date: unknown, label: string): number {
    if (typeof date === 'string') return readText(date, zone, label === 'to')
    if (typeof date === 'number' || isDate(date)) {
      if (!zone) fail(name, label, `${label} needs the timeZone option`, date, adviceOnZone(date))
      if (EXPLAINS && typeof date === 'number') watch!(date)
      const instant = (typeof date === 'number' ? new Date(date) : date).getTime()
      return Number.isNaN(instant) ? NaN : zone(instant)
    }
    // This leaves out a PlainMonthDay, whose text has a year if it is in another calendar.
    if (!/Date|Year|Instant/.test(temporalTypeOf(date)))
      fail(name, label, ruleForKind(label), date, adviceOnKind(date))
    // The text would round an old offset to minutes. Its zone and calendar come last, in brackets.
    const instant = zone && (date as { epochMilliseconds?: number }).epochMilliseconds
    return instant ? zone(instant) : timeOf(`${date}`.split('[')[0], label)
  }

  return (date, label) => {
    const time = timeOf(date, label)
    if (Number.isNaN(time)) outOfRange(name, label, ruleForDate(label, date), shown(date))
    return time
  }
}
