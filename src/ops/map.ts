import { checkCall } from '../core/arguments/calls.js'
import { checkFunction } from '../core/checks/functions.js'
import { operatorOf } from '../core/sequence/makeOperator.js'
import type { Operator } from '../core/types.js'

/**
 * Replaces each element with `f(value, index)`.
 *
 * @param f Gets an element and its index, and gives the new element.
 * @keywords transform, convert, select, project, pluck, pick field, extract column
 * @example
 * pipe([1, 2, 3], map((n) => n * 10), toArray()) // => [10, 20, 30]
 */
export function map<A, B>(f: (value: A, index: number) => B): Operator<A, B> {
  checkCall('map', arguments, 1)
  checkFunction('map', 'f', f)
  return operatorOf('map', { callback: f, maps: true })
}
