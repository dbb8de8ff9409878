import type { Option } from 'fp-ts/Option'
import { reduction } from '../collectors/internal/folds/reduction.js'
import { isAny, type Search, searching } from '../collectors/internal/folds/search.js'
import { mapped } from '../collectors/mapping.js'
import { checkCall, checkNoArgument } from '../core/arguments/calls.js'
import { checkPredicate } from '../core/checks/functions.js'
import type { Collector, Input, Narrowed, Truthy } from '../core/types.js'
import { isSome, none, some } from './shapes.js'

const asOption = <A>({ found, value }: Search<A>): Option<A> => (found ? some(value!) : none)

/**
 * The first element as an Option. A first element `undefined` is `some(undefined)`.
 *
 * @keywords first as option, safe first
 * @example
 * pipe([undefined, 2], head()) // => O.some(undefined)
 */
export function head<A>(_addParentheses?: never): Collector<A, Option<A>> {
  checkNoArgument('head', _addParentheses)
  return searching<A, Option<A>>('head', isAny, asOption)
}

/**
 * The last element as an Option.
 *
 * @keywords last as option, safe last
 * @example
 * pipe([1, 2], lastOption()) // => O.some(2)
 */
export function lastOption<A>(_addParentheses?: never): Collector<A, Option<A>> {
  checkNoArgument('lastOption', _addParentheses)
  return mapped(
    'lastOption',
    some<A>,
    reduction<Option<A>>('lastOption', (_, later) => later, none),
  )
}

/**
 * The first matching element as an Option. A type guard narrows it.
 *
 * @keywords find as option, safe find
 * @example
 * pipe([1, 2, 3], findFirst((n) => n > 1)) // => O.some(2)
 */
export function findFirst<A extends W, N extends W, W = A, _ = unknown>(
  predicate: (value: W) => value is N,
): Collector<Input<A, W>, Option<Narrowed<A, N, _>>>
export function findFirst<T, _ = unknown>(
  predicate: BooleanConstructor,
): Collector<T, Option<Truthy<T, _>>>
export function findFirst<A extends W, W = A>(
  predicate: (value: W) => unknown,
): Collector<Input<A, W>, Option<A>>
export function findFirst<A>(predicate: (value: A) => unknown): Collector<A, Option<A>> {
  checkCall('findFirst', arguments, 1)
  checkPredicate('findFirst', 'predicate', predicate)
  return searching<A, Option<A>>('findFirst', (value) => predicate(value), asOption)
}

/**
 * The first some that `f` gives. It calls `f` no further.
 *
 * @param f Gets an element, and gives some result, or none to go on.
 * @keywords first some, first success
 * @example
 * pipe([1, 2, 3], findFirstMap((n) => (n > 1 ? O.some(-n) : O.none))) // => O.some(-2)
 */
export function findFirstMap<A, B>(f: (value: A) => Option<B>): Collector<A, Option<B>> {
  checkCall('findFirstMap', arguments, 1)
  const firstSome = searching<Option<B>, Option<B>>(
    'findFirstMap',
    (option) => isSome('findFirstMap', option),
    ({ value }) => value ?? none,
  )
  return mapped('findFirstMap', f, firstSome)
}
