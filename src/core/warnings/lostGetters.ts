// A getter of a row's class, which the copy that `derive` makes does not have.
import { type Allowances, maySpend } from './allowance.js'
import { showName } from '../checks/describe.js'
import { harmlessly, isProduction, warn } from './warn.js'

const parentOf = Object.getPrototypeOf

const allowances: Allowances = {}

function warnOfLostGetters(row: object, copy: object): void {
  harmlessly(() => {
    for (let type = parentOf(row); type && parentOf(type); type = parentOf(type)) {
      for (const [name, { get }] of Object.entries(Object.getOwnPropertyDescriptors(type)))
        if (get && !(name in copy))
          warn(
            'derive',
            `a row's class has the getter ${showName(name)}, which the copy of the row lacks. To keep it, add the column ${showName(name)}, as a function of the row.`,
          )
    }
  })
}

/** Gives the function to call with each row and its copy, which has the new columns. */
export function getterWatch(): ((row: object, copy: object) => void) | undefined {
  if (isProduction()) return undefined
  // Plain rows, which are the usual ones, leave the allowance to those of a class.
  let checked: unknown = Object.prototype
  return (row, copy) => {
    try {
      if (parentOf(row) === checked) return
      checked = parentOf(row)
      if (maySpend(allowances, 'derive', 8)) warnOfLostGetters(row, copy)
    } catch {
      // A proxy may refuse to show its class.
    }
  }
}
