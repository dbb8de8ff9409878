import { checkCall, checkSeed } from '../core/arguments/calls.js'
import { checkFunction } from '../core/checks/functions.js'
import { folding } from '../core/fold/folding.js'
import { identity } from '../core/fold/identity.js'
import type { Collector } from '../core/types.js'

function leftFold<T, R>(
  name: string,
  init: () => R,
  f: (accumulator: R, value: T, index: number) => R,
  mayMutate: boolean,
): Collector<T, R> {
  checkFunction(name, 'f', f)
  return folding<T, { accumulator: R; index: number }, R>(name, {
    init: () => ({ accumulator: init(), index: 0 }),
    step(value, state) {
      state.accumulator = f(state.accumulator, value, state.index++)
    },
    snapshot: mayMutate ? undefined : identity,
    finish: ({ accumulator }) => accumulator,
  })
}

/**
 * A left fold with `f(accumulator, value, index)`. Every run and group starts from the same `seed`,
 * so use `fold` when `f` mutates it.
 *
 * @param f Called as `f(accumulator, value, index)`, and gives the next accumulator.
 * @param seed The first accumulator.
 * @keywords accumulate, inject, fold left, single value
 * @example
 * pipe(['a', 'bc'], reduce((length, word) => length + word.length, 0)) // => 3
 */
export function reduce<T, R>(
  f: (accumulator: R, value: T, index: number) => R,
  seed: R,
): Collector<T, R> {
  checkCall('reduce', arguments, 2)
  checkSeed('reduce', arguments.length)
  return leftFold('reduce', () => seed, f, false)
}

/**
 * A left fold that calls `init()` for each run and each group, so `f` may mutate the accumulator.
 *
 * @param init Makes the first accumulator.
 * @param f Called as `f(accumulator, value, index)`, and gives the next accumulator.
 * @keywords mutable accumulator, build up, fresh seed
 * @example
 * pipe(['a', 'b'], fold(() => new Set<string>(), (set, word) => set.add(word)))
 * // => new Set(['a', 'b'])
 */
export function fold<T, R>(
  init: () => R,
  f: (accumulator: R, value: T, index: number) => R,
): Collector<T, R> {
  checkCall('fold', arguments, 2)
  checkFunction('fold', 'init', init)
  return leftFold('fold', init, f, true)
}
