import { checkNoArgument } from '../core/checks/calls.js'
import { folding } from '../core/fold/folding.js'
import { identity } from '../core/fold/identity.js'
import { addNew } from '../core/keys/collections.js'
import type { Collector } from '../core/types.js'

/**
 * Collects the distinct elements into a Set. Arrays and Dates compare by content.
 *
 * @example
 * pipe([[1, 2], [1, 2], [3]], toSet()) // => new Set([[1, 2], [3]])
 */
export function toSet<T>(_addParentheses?: never): Collector<T, Set<T>> {
  checkNoArgument('toSet', _addParentheses)
  return folding<T, Set<T>, Set<T>>('toSet', {
    init: () => new Set(),
    step: (value, set) => void addNew('toSet', set, value),
    combine: (into, from) => from.forEach((value) => addNew('toSet', into, value)),
    finish: identity,
  })
}
