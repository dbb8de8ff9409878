import { checkCall } from '../core/arguments/calls.js'
import { tagOf } from '../core/checks/kinds.js'
import { fail } from '../core/checks/fail.js'
import { checkFunction } from '../core/checks/functions.js'
import { folding } from '../core/fold/folding.js'
import { addNew, include } from '../core/keys/collections.js'
import { hasContent } from '../core/equality/equality.js'
import type { Collector } from '../core/types.js'
import { filling, type Target } from './internal/containers/filling.js'

/** Anything that `toCollection` can fill. */
export type Fillable<T> = { add(value: T): unknown } | { push(value: T): unknown }

/** The type of the collection `C` from a factory. A bare `[]` or `new Set()` takes on `T`. */
export type Filled<C, T> = C extends never[] ? T[] : Set<unknown> extends C ? Set<T> : C

const isSet = (value: unknown): value is Set<unknown> => tagOf(value) === 'Set'

/** Brings the members that a user's Set already holds under the key equality. */
function adoptSet(set: Set<unknown>): void {
  const members = [...set]
  if (!members.some(hasContent)) return
  // A proxy, such as Vue's, does not pass on the `add` of a member that it already has.
  set.clear()
  for (const member of members) include('toCollection', set, member)
}

function adderOf<T>(collection: Fillable<T>): (value: T) => unknown {
  if (isSet(collection)) {
    adoptSet(collection)
    return (value) => addNew('toCollection', collection, value)
  }
  const { add, push } = Object(collection) as Record<string, unknown>
  const method = typeof add === 'function' ? add : push
  if (typeof method !== 'function') {
    fail('toCollection', 'factory', 'factory must return an object with add or push', collection)
  }
  return (value) => method.call(collection, value)
}

/**
 * Fills what `factory` returns through its `add` method, or else its `push`. `factory` is called
 * for each run and each group.
 *
 * @param factory Makes the empty container, which must have `add` or `push`.
 * @keywords custom container, fill container, into existing collection
 * @example
 * pipe([2, 1, 2], toCollection(() => new Set([0]))) // => new Set([0, 2, 1])
 */
export function toCollection<T, C extends Fillable<T> | never[]>(
  factory: () => C,
): Collector<T, Filled<C, T>>
export function toCollection<T, C extends Fillable<T>>(factory: () => C): Collector<T, C> {
  checkCall('toCollection', arguments, 1)
  checkFunction('toCollection', 'factory', factory)
  const open = (): Target<T, C> => {
    const container = factory()
    return { container, add: adderOf(container) }
  }
  return folding('toCollection', filling(open))
}
