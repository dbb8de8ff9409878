// A lazy value where data was expected.
import { showName } from '../checks/describe.js'
import { tagOf } from '../checks/kinds.js'
import { type Allowances, maySpend } from './allowance.js'
import { harmlessly, warn } from './warn.js'

const allowances: Allowances = {}

/** `value` is the result of a collector that is a column of `derive`. */
export function warnOfLazyCell(column: PropertyKey, value: unknown): void {
  if (typeof value !== 'object' || !maySpend(allowances, 'derive', 1)) return
  harmlessly(() => {
    if (['pipefold lazy iterable', 'Generator'].includes(tagOf(value)))
      warn(
        'derive',
        `the column ${showName(column)} has a lazy value in every cell. orElse, required, mapping and filtering take a collector, and not an operator such as lagOf. Give lagOf a fallback, or write flow(operator, map(…)).`,
      )
  })
}

export function warnOfLazyJson(lazy: object): void {
  const ending = Symbol.asyncIterator in lazy ? 'collect(toArray())' : 'toArray()'
  warn('JSON.stringify', `a lazy value turns into {}. Add ${ending} to the end of the pipe.`)
}
