// An option that has no effect.
import { showName } from '../checks/describe.js'
import { type Allowances, maySpend } from './allowance.js'
import { harmlessly, warn } from './warn.js'

const allowances: Allowances = {}

/** Warns of each option that is not among `known`, since a misspelt one is silently ignored. */
export function warnOfUnknownOptions(
  name: string,
  options: object,
  known: readonly string[],
): void {
  if (!maySpend(allowances, name, 1)) return
  harmlessly(() => {
    for (const option of Object.keys(options)) {
      if (!known.includes(option))
        warn(
          name,
          `the option ${showName(option)} is unknown, and is ignored. Known options: ${known.join(', ')}.`,
        )
    }
  })
}
