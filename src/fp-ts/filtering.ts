import type { Either } from 'fp-ts/Either'
import type { Option } from 'fp-ts/Option'
import type { Separated } from 'fp-ts/Separated'
import { checkCall, checkNoArgument } from '../core/arguments/calls.js'
import { checkFunction } from '../core/checks/functions.js'
import { gathering } from '../core/fold/fold.js'
import { folding } from '../core/fold/folding.js'
import { identity } from '../core/fold/identity.js'
import { zeroOrOne } from '../core/sequence/makeOperator.js'
import type { Collector, Operator } from '../core/types.js'
import { isRight, isSome, none, some } from './shapes.js'

function choosing<A, B>(name: string, f: (value: A) => Option<B>): Operator<A, B> {
  return zeroOrOne(name, (next) => (value, state) => {
    const option = f(value)
    return isSome(name, option) && next(option.value, state)
  })
}

/**
 * Maps each element to an Option, and keeps the values of the somes.
 *
 * @param f Gets an element, and gives an Option of the new element.
 * @keywords keep somes, map to option
 * @example
 * pipe([1, 2, 3], filterMap((n) => (n > 1 ? O.some(-n) : O.none)), toArray()) // => [-2, -3]
 */
export function filterMap<A, B>(f: (value: A) => Option<B>): Operator<A, B> {
  checkCall('filterMap', arguments, 1)
  checkFunction('filterMap', 'f', f)
  return choosing('filterMap', f)
}

/**
 * The values of the somes.
 *
 * @keywords drop nones, cat options
 * @example
 * pipe([O.some(1), O.none], compact(), toArray()) // => [1]
 */
export function compact<A>(_addParentheses?: never): Operator<Option<A>, A> {
  checkNoArgument('compact', _addParentheses)
  return choosing<Option<A>, A>('compact', identity)
}

/**
 * The values of the rights.
 *
 * @keywords successes, keep rights
 * @example
 * pipe([E.right(1), E.left('bad')], rights(), toArray()) // => [1]
 */
export function rights<E, A>(_addParentheses?: never): Operator<Either<E, A>, A> {
  checkNoArgument('rights', _addParentheses)
  return choosing('rights', (either) => (isRight('rights', either) ? some(either.right) : none))
}

/**
 * The values of the lefts.
 *
 * @keywords errors, failures, keep lefts
 * @example
 * pipe([E.right(1), E.left('bad')], lefts(), toArray()) // => ['bad']
 */
export function lefts<E, A>(_addParentheses?: never): Operator<Either<E, A>, E> {
  checkNoArgument('lefts', _addParentheses)
  return choosing('lefts', (either) => (isRight('lefts', either) ? none : some(either.left)))
}

/**
 * Maps each element to an Either, and splits the values into two arrays. It is a collector, so that
 * one pass fills both sides.
 *
 * @param f Gets an element, and gives an Either, which decides its side.
 * @keywords split errors and successes, separate eithers
 * @example
 * pipe([1, 2, 3], partitionMap((n) => (n > 1 ? E.right(n) : E.left('low'))))
 * // => { left: ['low'], right: [2, 3] }
 */
export function partitionMap<A, B, C>(
  f: (value: A) => Either<B, C>,
): Collector<A, Separated<B[], C[]>> {
  checkCall('partitionMap', arguments, 1)
  checkFunction('partitionMap', 'f', f)
  const append = gathering<unknown>().combine!
  return folding<A, Separated<B[], C[]>, Separated<B[], C[]>>('partitionMap', {
    init: () => ({ left: [], right: [] }),
    step(value, sides) {
      const either = f(value)
      if (isRight('partitionMap', either)) sides.right.push(either.right)
      else sides.left.push(either.left)
    },
    combine(into, from) {
      append(into.left, from.left)
      append(into.right, from.right)
    },
    finish: identity,
  })
}
