// A property name that a row lacks, although it has a similar one.
import { showName } from '../checks/describe.js'
import { type Allowances, maySpend } from './allowance.js'
import { guessFor } from './similarNames.js'
import { harmlessly, warn } from './warn.js'

const allowances: Allowances = {}

/** `rowWithIt` gives a row that had the property, if one has been seen by then. */
function warnOfName(name: string, property: string, row: object, rowWithIt: () => unknown): void {
  const show = (advice: string): void =>
    warn(name, `a row has no property ${showName(property)}. ${advice}`)
  harmlessly(() => {
    if (property in row) return
    const guess = guessFor(property, row)
    if (!guess) {
      if (/^(sortBy|rank)/.test(name) && /^(asc|desc)$/.test(property))
        show(`For a direction, write [key, '${property}'].`)
    } else if (guess.typo === undefined) show(guess.advice)
    else {
      // If another row has both names, they are two columns, and this one is optional.
      void Promise.resolve().then(() =>
        harmlessly(() => guess.typo! in Object(rowWithIt()) || show(guess.advice)),
      )
    }
  })
}

/** `(row) => row[property]`, with a look at the first rows that lack it. */
export function watchedReader(
  name: string,
  property: string,
): (row: Record<string, unknown>) => unknown {
  let rowWithIt: unknown
  // An optional property must not use up the allowance of the function's other calls.
  let own: Allowances | undefined
  function look(row: unknown): void {
    if (maySpend((own ??= {}), '', 64) && maySpend(allowances, name, 4))
      warnOfName(name, property, Object(row), () => rowWithIt)
  }
  return (row) => {
    const value = row[property]
    if (value === undefined) look(row)
    else rowWithIt ??= row
    return value
  }
}
