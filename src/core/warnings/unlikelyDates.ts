// A date that is valid, but is probably not the one that was meant.
import { type Allowances, maySpend } from './allowance.js'
import { harmlessly, warn } from './warn.js'

const allowances: Allowances = {}

/** What a number that falls in early 1970 was probably meant as. */
function guessAt(number: number): { kind: string; advice: string } | undefined {
  if (number >= 1e8) return { kind: 'seconds', advice: 'Multiply it by 1000.' }
  const isWithin = (least: number, most: number): boolean => number >= least && number <= most
  // These are the days from 1984 to 2049.
  if (isWithin(30_682, 54_788))
    return { kind: "a spreadsheet's date", advice: 'Write (number - 25569) * 864e5, in UTC.' }
  if (!Number.isInteger(number)) return undefined
  if (isWithin(1000, 9999))
    return { kind: 'a year', advice: 'Write a year as text, with String(year).' }
  if (isWithin(1900_01, 2099_12) || isWithin(1900_01_01, 2099_12_31))
    return { kind: 'the digits of a date', advice: "Write it as text, such as '2026-03-15'." }
  return undefined
}

/** Gives a check for the numbers that one step reads as milliseconds since 1970. */
export function watchMilliseconds(name: string): (number: number) => void {
  // Among old dates, such as birthdays, some do fall in early 1970.
  let hasOldDates = false
  return (number) => {
    if (number >= 1e12 || hasOldDates) return
    hasOldDates = Math.abs(number) >= 1e10
    const guess = !hasOldDates && guessAt(number)
    if (guess && maySpend(allowances, name, 16))
      warn(
        name,
        `a number looks like ${guess.kind}, but is read as milliseconds since 1970. ${guess.advice}`,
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
