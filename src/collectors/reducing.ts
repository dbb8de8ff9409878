import { checkNoSurplus } from '../core/arguments/calls.js'
import type { Collector } from '../core/types.js'
import { reduction } from './internal/folds/reduction.js'

/**
 * Reduces with an associative `op(a, b)`, so it can run over shards. Empty input gives `identity`,
 * or `undefined` without one. `op` must not mutate its arguments.
 *
 * @param op Combines two values into one. It must be associative.
 * @param identity The value that changes nothing under `op`, such as 0 for a sum.
 * @keywords associative reduce, combine all, multiply all
 * @example
 * pipe([2, 3, 4], reducing((a, b) => a * b)) // => 24
 * pipe(range(0), reducing(1, (a, b) => a * b)) // => 1
 */
export function reducing<T>(op: (a: T, b: T) => T): Collector<T, T | undefined>
export function reducing<T>(identity: T, op: (a: T, b: T) => T): Collector<T, T>
export function reducing<T>(
  ...args: [(a: T, b: T) => T] | [T, (a: T, b: T) => T]
): Collector<T, T | undefined> {
  checkNoSurplus('reducing', arguments, 2, 'to map first, use mapping')
  return args.length === 2
    ? reduction('reducing', args[1], args[0])
    : reduction('reducing', args[0])
}
