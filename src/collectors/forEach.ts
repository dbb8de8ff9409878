import { checkCall } from '../core/arguments/calls.js'
import { checkFunction } from '../core/checks/functions.js'
import { folding } from '../core/fold/folding.js'
import type { Collector } from '../core/types.js'

/**
 * Calls `f(value, index)` for each element. What `f` returns is ignored, a Promise too:
 * to await it, use `forEachAsync` from `pipefold/async`.
 *
 * @param f Gets each element and its index.
 * @keywords loop, each, side effect, iterate over
 * @example
 * const seen: string[] = []
 * pipe(['a', 'b'], forEach((letter, index) => seen.push(letter + index)))
 * seen // => ['a0', 'b1']
 */
export function forEach<T>(f: (value: T, index: number) => unknown): Collector<T, void> {
  checkCall('forEach', arguments, 1)
  checkFunction('forEach', 'f', f)
  return folding<T, { index: number }, void>('forEach', {
    init: () => ({ index: 0 }),
    step: (value, state) => void f(value, state.index++),
    finish: () => undefined,
  })
}
