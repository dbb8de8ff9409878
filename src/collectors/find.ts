import { checkCall } from '../core/arguments/calls.js'
import type { Collector, Input, Narrowed, Truthy } from '../core/types.js'
import { searching } from './internal/folds/search.js'

/**
 * The first element for which `predicate(value, index)` is truthy, or `undefined`. A type guard
 * narrows it.
 *
 * If the predicate uses the index, declare it as a plain second parameter. A default value
 * (`index = 0`) or a rest parameter after the first hides it: the index is then always 0 in `rolling`,
 * and starts again at 0 in each shard of `partial`. A wrapper, `(...args) => …`, gets the right index
 * in `rolling` but not in `partial`. The same goes for `findIndex`, `some`, `every` and `none`.
 *
 * @keywords search, first match, look for, locate
 * @example
 * pipe([1, 4, 6], find((n) => n % 2 === 0)) // => 4
 */
export function find<T extends W, N extends W, W = T, _ = unknown>(
  predicate: (value: W, index: number) => value is N,
): Collector<Input<T, W>, Narrowed<T, N, _> | undefined>
export function find<T, _ = unknown>(
  predicate: BooleanConstructor,
): Collector<T, Truthy<T, _> | undefined>
export function find<T extends W, W = T>(
  predicate: (value: W, index: number) => unknown,
): Collector<Input<T, W>, T | undefined>
export function find<T>(
  predicate: (value: T, index: number) => unknown,
): Collector<T, T | undefined> {
  checkCall('find', arguments, 1)
  return searching('find', predicate, ({ value }) => value)
}

/**
 * The index of the first element for which `predicate(value, index)` is truthy, or -1.
 *
 * @keywords index of, position of, where is
 * @example
 * pipe([1, 4, 6], findIndex((n) => n % 2 === 0)) // => 1
 */
export function findIndex<T>(
  predicate: (value: T, index: number) => unknown,
): Collector<T, number> {
  checkCall('findIndex', arguments, 1)
  return searching('findIndex', predicate, ({ found, index }) => (found ? index : -1))
}
