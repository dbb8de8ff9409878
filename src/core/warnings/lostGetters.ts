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

/** `copyOf`, which copies a row and adds the new columns, with a look at each class of row. */
export function watchedCopier<Row extends object>(copyOf: (row: Row) => Row): (row: Row) => Row {
  if (isProduction()) return copyOf
  // Plain rows, which are the usual ones, leave the allowance to those of a class.
  let checked: unknown = Object.prototype
  return (row) => {
    const copy = copyOf(row)
    try {
      if (parentOf(row) === checked) return copy
      checked = parentOf(row)
      if (maySpend(allowances, 'derive', 8)) warnOfLostGetters(row, copy)
    } catch {
      // A proxy may refuse to show its class.
    }
    return copy
  }
}
