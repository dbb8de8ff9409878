import { checkCall } from '../core/arguments/calls.js'
import { checkFunction } from '../core/checks/functions.js'
import { checkInner } from '../core/checks/iterables.js'
import { downstreamOf } from '../core/fold/downstream.js'
import { folding } from '../core/fold/folding.js'
import type { Stop } from '../core/sequence/operation.js'
import { feed } from '../core/sequence/sequence.js'
import type { Collector, InnerIterable } from '../core/types.js'

/**
 * Hands the elements of each `f(value)` to `downstream`, and stops inside one once that is done.
 * A string from `f` is a `TypeError`.
 *
 * @param f Gives the iterable whose elements the downstream gets.
 * @param downstream The collector that is run on those elements, such as `counting()`. It defaults
 *   to `toArray()`.
 * @keywords flatten inside group, nested items per group
 * @example
 * pipe(['a b', 'b c'], flatMapping((line) => line.split(' '), toSet()))
 * // => new Set(['a', 'b', 'c'])
 */
export function flatMapping<A, B>(f: (value: A) => InnerIterable<B>): Collector<A, B[]>
export function flatMapping<A, B, R>(
  f: (value: A) => InnerIterable<B>,
  downstream: Collector<B, R>,
): Collector<A, R>
export function flatMapping<A, B, R>(
  f: (value: A) => InnerIterable<B>,
  downstream?: Collector<B, R>,
): Collector<A, R> {
  checkCall('flatMapping', arguments, 2)
  checkFunction('flatMapping', 'f', f)
  const fold = downstreamOf('flatMapping', downstream)
  const { step, done } = fold
  const stepInner = (value: B, state: object): Stop => step(value, state) || done?.(state)
  return folding('flatMapping', {
    ...fold,
    step(value: A, state) {
      const inner = f(value)
      checkInner('flatMapping', inner)
      feed(inner, stepInner, state)
    },
  })
}
