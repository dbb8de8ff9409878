import { operationsForOneRun } from '../sequence/decompose.js'
import { isOperator } from '../sequence/makeOperator.js'
import { chainFold } from './chainFold.js'
import { foldOf } from './downstream.js'
import { andThen } from './fold.js'
import { carriedFold } from './folding.js'

type AnyStep = (input: unknown) => unknown

/**
 * The fold of a `flow`. There is one if the flow starts with zero or more of pipefold's operators
 * and then one of its collectors. Any later steps are applied to the result.
 */
export function composedFold(steps: readonly AnyStep[]): object | undefined {
  const at = steps.findIndex((step) => !isOperator(step))
  const operations = at >= 0 && carriedFold(steps[at]) && operationsForOneRun(steps.slice(0, at))
  if (!operations) return undefined
  const fold = foldOf('flow', steps[at])
  const after = steps.slice(at + 1)
  const last = andThen(fold, (result) => after.reduce((value, step) => step(value), result))
  return at ? chainFold(operations, last) : last
}
