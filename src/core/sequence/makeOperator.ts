// The casts here drop the element types, which the callers' signatures have checked.
import { checkIterable } from '../checks/iterables.js'
import { EXPLAINS } from '../checks/wording.js'
import type { Operator } from '../types.js'
import { junction } from './junction.js'
import type { Operation, PumpOperation, Stage, Start } from './operation.js'
import { Sequence } from './sequence.js'

/** Every release knows an operator by a `$fold` of `null`, so that key cannot be renamed. */
export const isOperator = (step: object): boolean => (step as { $fold?: unknown }).$fold === null

export function operatorOf<A, B>(name: string, operation: Operation): Operator<A, B> {
  const apply = (source: Iterable<A>): Iterable<B> => {
    checkIterable(name, 'source', source)
    return new Sequence(source, operation)
  }
  apply.$fold = null
  if (EXPLAINS) operation.madeBy = { name, operator: apply }
  return apply
}

/** Marks a function as an operator. It must return the result of one of pipefold's operators. */
export const asOperator = <F extends object>(step: F): F => Object.assign(step, { $fold: null })

/** An operator that emits zero or one element for each. It needs no pump of its own. */
export const zeroOrOne = <A, B>(name: string, stage: Stage<A, B>): Operator<A, B> =>
  operatorOf(name, { stage: stage as Stage<unknown, unknown> })

/** An operator that may also expand, flush at the end, or hold a second source open. */
export const zeroOrMore = <A, B>(name: string, start: Start<A, B>): Operator<A, B> =>
  operatorOf(name, junctionOf(start as Start<unknown, unknown>))

export const junctionOf = (start: Start<unknown, unknown>): PumpOperation => ({
  start,
  open: (source, next, state, pace) => junction(start, source, next, state, pace),
})
