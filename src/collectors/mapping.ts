import { checkCall } from '../core/arguments/calls.js'
import { checkFunction } from '../core/checks/functions.js'
import { downstreamOf } from '../core/fold/downstream.js'
import { mappingInto } from '../core/fold/fold.js'
import { folding } from '../core/fold/folding.js'
import type { Collector } from '../core/types.js'

/** `mapping`, under the name of the function that is built on it. */
export function mapped<A, B, R>(
  name: string,
  f: (value: A) => B,
  downstream?: Collector<B, R>,
): Collector<A, R> {
  checkFunction(name, 'f', f)
  return folding(name, mappingInto(f, downstreamOf(name, downstream)))
}

/**
 * Hands `f(value)` to `downstream` in place of each element.
 *
 * @param f Gives what the downstream gets in place of an element.
 * @param downstream The collector that is run on those values, such as `counting()`. It defaults to
 *   `toArray()`.
 * @keywords map inside group, field of each member, pluck per group
 * @example
 * pipe(['ant', 'bee', 'ox'], groupingBy('length', mapping((word) => word[0])))
 * // => new Map([[3, ['a', 'b']], [2, ['o']]])
 */
export function mapping<A, B>(f: (value: A) => B): Collector<A, B[]>
export function mapping<A, B, R>(f: (value: A) => B, downstream: Collector<B, R>): Collector<A, R>
export function mapping<A, B, R>(
  f: (value: A) => B,
  downstream?: Collector<B, R>,
): Collector<A, R> {
  checkCall('mapping', arguments, 2)
  return mapped('mapping', f, downstream)
}
