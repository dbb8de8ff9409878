// A getter of a row's class, which the copy that `derive` makes does not have.
import { canSpend, spend } from './allowance.js'
import { showName } from '../checks/describe.js'
import { harmlessly, warn } from './warn.js'

const parentOf = Object.getPrototypeOf

/** `copy` is the copy of `row`, with the new columns. */
export function warnOfLostGetters(row: object, copy: object): void {
  if (!canSpend('derive')) return
  spend('derive', 8)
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
