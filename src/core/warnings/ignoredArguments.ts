// An argument that the function does not take.
import { isCallOfCallback } from '../checks/kinds.js'
import { type Allowances, maySpend } from './allowance.js'
import { harmlessly, warn } from './warn.js'

const allowances: Allowances = {}

export function warnOfIgnoredArgument(name: string, args: IArguments, at: number): void {
  if (args[at] === undefined || !maySpend(allowances, name, 1)) return
  harmlessly(() => {
    if (!isCallOfCallback(args)) warn(name, `argument ${at + 1} is ignored. Remove it.`)
  })
}
