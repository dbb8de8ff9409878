// Numbers the periods of a unit with consecutive integers, and writes them as text.
import { checkChoice } from '../../core/checks/values.js'
import { DAY, firstDayOf, HOUR, monthOf } from './calendar.js'
import type { TimeUnit } from './types.js'

export interface Numbering {
  /** The period that holds a wall time. */
  periodAt: (time: number) => number
  textOf: (period: number) => string
}

const twoDigits = (number: number): string => (number < 10 ? '0' : '') + number

const yearText = (year: number): string => `${year}`.padStart(4, '0')

const monthText = (month: number): string =>
  `${yearText(Math.floor(month / 12))}-${twoDigits((month % 12) + 1)}`

function dayText(day: number): string {
  const month = monthOf(day)
  return `${monthText(month)}-${twoDigits(day - firstDayOf(month) + 1)}`
}

function hourText(hour: number): string {
  const day = Math.floor(hour / 24)
  return `${dayText(day)}T${twoDigits(hour - day * 24)}:00`
}

const quarterText = (quarter: number): string =>
  `${yearText(Math.floor(quarter / 4))}-Q${(quarter % 4) + 1}`

const dayAt = (time: number): number => Math.floor(time / DAY)

const monthAt = (time: number): number => monthOf(dayAt(time))

/** Checks a unit and the `weekStartsOn` option. */
export function numberingOf(name: string, unit: TimeUnit, weekStartsOn = 1): Numbering {
  // Day 0 was a Thursday.
  const weekStart = weekStartsOn - 4
  const numberings: Record<TimeUnit, Numbering> = {
    hour: { periodAt: (time) => Math.floor(time / HOUR), textOf: hourText },
    day: { periodAt: dayAt, textOf: dayText },
    week: {
      periodAt: (time) => Math.floor((dayAt(time) - weekStart) / 7),
      textOf: (week) => dayText(week * 7 + weekStart),
    },
    month: { periodAt: monthAt, textOf: monthText },
    quarter: { periodAt: (time) => Math.floor(monthAt(time) / 3), textOf: quarterText },
    year: { periodAt: (time) => Math.floor(monthAt(time) / 12), textOf: yearText },
  }
  checkChoice(name, 'unit', unit, Object.keys(numberings))
  checkChoice(name, 'weekStartsOn', weekStartsOn, [0, 1, 2, 3, 4, 5, 6, 7])
  return numberings[unit]
}
