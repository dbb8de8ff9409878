// What the three functions over periods share: a unit and a zone, put together.
import { outOfRange } from '../../core/checks/fail.js'
import { checkRecord } from '../../core/checks/values.js'
import { shown } from './advice.js'
import { DAY, firstDayOf } from './calendar.js'
import { type DateReader, dateReader } from './dates.js'
import type { PeriodOptions, TimeUnit } from './types.js'
import { type Numbering, numberingOf } from './units.js'
import { zoneOf } from './zones.js'

export interface Timeline extends Numbering {
  read: DateReader
  /**
   * Refuses a period whose year has no four digits, since its text would not sort. `date` is what led
   * to it. Reading does not check this, so that `from` and `to` can leave such a date out.
   */
  checkYear: (period: number, label: string, date: unknown) => void
}

export function timelineOf(name: string, unit: TimeUnit, options: PeriodOptions): Timeline {
  checkRecord(name, 'options', options)
  const { periodAt, textOf } = numberingOf(name, unit, options.weekStartsOn)
  const tooEarly = periodAt(firstDayOf(0) * DAY - 1)
  const latest = periodAt(firstDayOf(10_000 * 12) * DAY - 1)
  return {
    periodAt,
    textOf,
    read: dateReader(name, zoneOf(name, options.timeZone)),
    checkYear(period, label, date) {
      if (period <= tooEarly || period > latest)
        outOfRange(
          name,
          label,
          `${label} must keep the periods within the years 0000 to 9999`,
          shown(date),
        )
    },
  }
}
