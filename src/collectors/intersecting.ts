import { checkNoArgument } from '../core/arguments/calls.js'
import { checkIterable } from '../core/checks/iterables.js'
import { folding } from '../core/fold/folding.js'
import { addNew } from '../core/keys/collections.js'
import { hasKey } from '../core/keys/lookups.js'
import { feed } from '../core/sequence/sequence.js'
import type { Collector } from '../core/types.js'

interface Common<T> {
  started: boolean
  set: Set<T>
}

function narrow<T>(values: Iterable<T>, common: Common<T>): undefined {
  checkIterable('intersecting', 'element', values)
  const { started, set } = common
  common.started = true
  if (!started) return void feed(values, (value) => void addNew('intersecting', set, value))
  if (!set.size) return
  const found = new Set<T>()
  feed(
    values,
    (value) =>
      hasKey(set, value, 'intersecting') &&
      addNew('intersecting', found, value) &&
      found.size === set.size,
  )
  for (const value of set) if (!found.has(value)) set.delete(value)
}

/**
 * The Set of the values common to a sequence of iterables, in the order of the first. It stops once
 * that is empty, and no iterables at all give an empty Set.
 *
 * @keywords common to all, intersection of many, in every list
 * @example
 * pipe([[1, 2, 3], [3, 2], [2, 3, 4]], intersecting()) // => new Set([2, 3])
 */
export function intersecting<T>(_addParentheses?: never): Collector<Iterable<T>, Set<T>> {
  checkNoArgument('intersecting', _addParentheses)
  return folding<Iterable<T>, Common<T>, Set<T>>('intersecting', {
    init: () => ({ started: false, set: new Set() }),
    step: narrow,
    done: ({ started, set }) => started && !set.size,
    combine: (into, from) => from.started && narrow(from.set, into),
    finish: ({ set }) => set,
  })
}
