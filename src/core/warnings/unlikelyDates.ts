// A date that is valid, but is probably not the one that was meant.
import { type Allowances, maySpend } from './allowance.js'
import { harmlessly, warn } from './warn.js'

const allowances: Allowances = {}

/** Gives a check for the numbers that one step reads as milliseconds since 1970. */
export function watchMilliseconds(name: string): (number: number) => void {
  // Among old dates, such as birthdays, some do fall in early 1970.
  let hasOldDates = false
  return (number) => {
    if (number >= 1e12 || hasOldDates) return
    hasOldDates = Math.abs(number) >= 1e10
    const isYear = number >= 1000 && number <= 9999 && Number.isInteger(number)
    if (hasOldDates || !(isYear || number >= 1e8) || !maySpend(allowances, name, 16)) return
    warn(
      name,
      isYear
        ? 'a number looks like a year, but is read as milliseconds since 1970. Write a year as text, with String(year).'
        : 'a number looks like seconds, but is read as milliseconds since 1970. Multiply it by 1000.',
    )
  }
}

/** For a series that has neither `from` nor `to`, and whose data runs from the period `start` to `end`. */
export function warnOfLongSpan(
  start: number,
  end: number,
  textOf: (period: number) => string,
): void {
  if (end - start <= 200 || !maySpend(allowances, 'long span', 1)) return
  harmlessly(() => {
    const [earliest, latest] = [start, end].map(textOf)
    if (parseInt(latest) - parseInt(earliest) > 200)
      warn(
        'timeSeries',
        'the dates span over 200 years, so one is probably a placeholder. Give from and to, which leave out the dates beyond them.',
        ` They run from ${earliest} to ${latest}.`,
      )
  })
}
