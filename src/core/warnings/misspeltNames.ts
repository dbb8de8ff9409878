// A property name that a row lacks, although it has a similar one.
import { showName } from '../checks/describe.js'
import { type Allowances, maySpend } from './allowance.js'
import { guessFor } from './similarNames.js'
import { harmlessly, mayReadEnv, warn } from './warn.js'

declare const process: { env: { NODE_ENV?: string } }

const allowances: Allowances = {}

/** `rowWithIt` gives a row that had the property, if one has been seen by then. */
function warnOfName(name: string, property: string, row: object, rowWithIt: () => unknown): void {
  const show = (advice: string): void =>
    warn(name, `a row has no property ${showName(property)}. ${advice}`)
  harmlessly(() => {
    if (property in row) return
    const sorts = /^(sortBy|rank)/.test(name)
    if (sorts && property[0] === '-' && property.slice(1) in row)
      return show(`For a direction, write ['${property.slice(1)}', 'desc'].`)
    const guess = guessFor(property, row)
    if (!guess && sorts && /^(asc|desc)$/.test(property))
      return show(`For a direction, write [key, '${property}'].`)
    if (!guess) return
    const { advice, typo } = guess
    if (typo === undefined) return show(advice)
    // If another row has both names, they are two columns, and this one is optional.
    void Promise.resolve().then(() => harmlessly(() => typo in Object(rowWithIt()) || show(advice)))
  })
}

function watching(name: string, property: string): (row: Record<string, unknown>) => unknown {
  let rowWithIt: unknown
  // An optional property must not use up the allowance of the function's other calls.
  const own: Allowances = {}
  return (row) => {
    const value = row[property]
    if (value !== undefined) rowWithIt ??= row
    else if (maySpend(own, '', 64) && maySpend(allowances, name, 4))
      warnOfName(name, property, Object(row), () => rowWithIt)
    return value
  }
}

/** `(row) => row[property]`, with a look at the first rows that lack it. */
export function watchedReader(
  name: string,
  property: string,
): (row: Record<string, unknown>) => unknown {
  let read = (row: Record<string, unknown>): unknown => row[property]
  // Every step with a key has this warning, and its search is large. So `NODE_ENV` is tested here,
  // where a bundler that sets it can drop the search. Without one, a browser has no `process`.
  try {
    if (/* @__PURE__ */ mayReadEnv() && process.env.NODE_ENV !== 'production')
      read = watching(name, property)
  } catch {
    read = watching(name, property)
  }
  return read
}
