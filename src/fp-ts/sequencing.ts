import type { Either } from 'fp-ts/Either'
import type { Option } from 'fp-ts/Option'
import { checkNoArgument } from '../core/arguments/calls.js'
import { folding } from '../core/fold/folding.js'
import type { Collector } from '../core/types.js'
import { isRight, isSome, right, some } from './shapes.js'

interface Gathered<W, A> {
  values: A[]
  failure: W | undefined
}

/** Gathers the values that `unwrap` finds, up to the first element for which it finds none. */
function untilFailure<W, A, R>(
  name: string,
  unwrap: (wrapped: W) => [A] | [],
  wrap: (values: A[]) => R,
): Collector<W, R | W> {
  return folding<W, Gathered<W, A>, R | W>(name, {
    init: () => ({ values: [], failure: undefined }),
    step(wrapped, gathered) {
      const found = unwrap(wrapped)
      if (found.length) gathered.values.push(found[0])
      else gathered.failure = wrapped
    },
    done: ({ failure }) => !!failure,
    combine(into, from) {
      into.failure ??= from.failure
      for (const value of from.values) into.values.push(value)
    },
    finish: ({ values, failure }) => failure ?? wrap(values),
  })
}

/**
 * Some of all the values, or none. It stops at the first none.
 *
 * @keywords all somes, all or none
 * @example
 * pipe([O.some(1), O.some(2)], sequenceOption()) // => O.some([1, 2])
 */
export function sequenceOption<A>(_addParentheses?: never): Collector<Option<A>, Option<A[]>>
export function sequenceOption(
  _addParentheses?: never,
): Collector<Option<unknown>, Option<unknown>> {
  checkNoArgument('sequenceOption', _addParentheses)
  return untilFailure(
    'sequenceOption',
    (option: Option<unknown>) => (isSome('sequenceOption', option) ? [option.value] : []),
    some,
  )
}

/**
 * Right of all the values, or the first left, at which it stops.
 *
 * @keywords all rights, first error, validate
 * @example
 * pipe([E.right(1), E.left('a'), E.left('b')], sequenceEither()) // => E.left('a')
 */
export function sequenceEither<E, A>(
  _addParentheses?: never,
): Collector<Either<E, A>, Either<E, A[]>>
export function sequenceEither(
  _addParentheses?: never,
): Collector<Either<unknown, unknown>, Either<unknown, unknown>> {
  checkNoArgument('sequenceEither', _addParentheses)
  return untilFailure(
    'sequenceEither',
    (either: Either<unknown, unknown>) => (isRight('sequenceEither', either) ? [either.right] : []),
    right,
  )
}
