// Numbers the periods of a unit with consecutive integers, and writes them as text.
import { outOfRange } from '../../core/checks/fail.js'
import { checkChoice } from '../../core/checks/values.js'
import { DAY, firstDayOf, HOUR, monthOf, WEEK } from './calendar.js'
import type { TimeUnit } from './types.js'

export interface Numbering {
  /** The period that holds a wall time. */
  periodAt: (time: number) => number
  /** It refuses a year without four digits. Reading does not, so that `to` can leave such a date out. */
  textOf: (period: number) => string
}

/** In milliseconds up to a week, and from there on in months. */
const LENGTHS = { hour: HOUR, day: DAY, week: WEEK, month: 1, quarter: 3, year: 12 }

const twoDigits = (number: number): string => (number < 10 ? '0' : '') + number

/** Checks a unit and the `weekStartsOn` option. */
export function numberingOf(name: string, unit: TimeUnit, weekStartsOn = 1): Numbering {
  checkChoice(name, 'unit', unit, Object.keys(LENGTHS))
  checkChoice(name, 'weekStartsOn', weekStartsOn, [0, 1, 2, 3, 4, 5, 6, 7])
  const length = LENGTHS[unit]
  const isInMonths = length <= 12
  // The start of a week, since 1970 began on a Thursday. A day and an hour start there too.
  const origin = (weekStartsOn - 4) * DAY
  return {
    periodAt: (time) =>
      Math.floor((isInMonths ? monthOf(Math.floor(time / DAY)) : time - origin) / length),
    textOf(period) {
      const time = period * length + origin
      const day = Math.floor(time / DAY)
      const month = isInMonths ? period * length : monthOf(day)
      const year = Math.floor(month / 12)
      if (!(year >= 0 && year <= 9999))
        outOfRange(
          name,
          'year',
          'the year of a period must be from 0 to 9999 (look for a placeholder date, or a number that is not in milliseconds)',
          year,
        )
      let text = `${year}`.padStart(4, '0')
      if (unit === 'quarter') return `${text}-Q${(period % 4) + 1}`
      if (unit !== 'year') text += `-${twoDigits((month % 12) + 1)}`
      if (!isInMonths) text += `-${twoDigits(day - firstDayOf(month) + 1)}`
      return unit === 'hour' ? `${text}T${twoDigits(time / HOUR - day * 24)}:00` : text
    },
  }
}
