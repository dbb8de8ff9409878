import { checkNoArgument } from '../core/arguments/calls.js'
import { folding } from '../core/fold/folding.js'
import type { Collector } from '../core/types.js'

/**
 * Counts the elements, `null` and `undefined` too.
 *
 * @keywords count, how many, length, size, number of rows, count rows
 * @example
 * pipe(['a', null, 'c'], counting()) // => 3
 */
export function counting<T>(_addParentheses?: never): Collector<T, number> {
  checkNoArgument('counting', _addParentheses)
  return folding<T, { count: number }, number>('counting', {
    init: () => ({ count: 0 }),
    step: (_, state) => void state.count++,
    combine: (into, from) => void (into.count += from.count),
    finish: ({ count }) => count,
  })
}
