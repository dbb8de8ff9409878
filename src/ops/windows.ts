import { checkCall, checkNoArgument } from '../core/arguments/calls.js'
import { checkCount } from '../core/checks/values.js'
import { zeroOrOne } from '../core/sequence/makeOperator.js'
import type { Operator } from '../core/types.js'

function sliding<T>(name: string, size: number, step: number): Operator<T, T[]> {
  return zeroOrOne(name, (next) => {
    let window: T[] = []
    let skip = 0
    return (value, state) => {
      if (skip > 0) return void skip--
      if (window.push(value) < size) return
      const full = window
      window = full.slice(step)
      skip = step - size
      return next(full, state)
    }
  })
}

/**
 * Windows of `size` elements that start `step` apart. Only full ones are emitted, each as a fresh
 * array. It holds one window.
 *
 * @param size The number of elements in each window.
 * @param step How many elements apart the windows start. It defaults to 1.
 * @keywords sliding window, overlapping, n grams, sliding
 * @example
 * pipe([1, 2, 3, 4], windows(3), toArray()) // => [[1, 2, 3], [2, 3, 4]]
 */
export function windows<T>(size: number, step = 1): Operator<T, T[]> {
  checkCall('windows', arguments, 2)
  checkCount('windows', 'size', size, 1)
  checkCount('windows', 'step', step, 1)
  return sliding('windows', size, step)
}

/**
 * Each element with the one after it. It holds one element.
 *
 * @keywords consecutive pairs, neighbours, neighbors, adjacent pairs, gaps, consecutive
 *   differences
 * @example
 * pipe([1, 2, 3], pairwise(), toArray()) // => [[1, 2], [2, 3]]
 */
export function pairwise<T>(_addParentheses?: never): Operator<T, [T, T]>
export function pairwise<T>(_addParentheses?: never): Operator<T, T[]> {
  checkNoArgument('pairwise', _addParentheses)
  return sliding('pairwise', 2, 1)
}
