import { checkNoSurplus } from './arguments/calls.js'
import { fail } from './checks/fail.js'
import { checkFunction, checkOptionalFunction, checkPredicate } from './checks/functions.js'
import { checkRecord } from './checks/values.js'
import { folding } from './fold/folding.js'
import type { Collector } from './types.js'

/** The parts of a custom collector, without its `finish`. */
export interface CollectorParts<T, S> {
  /** A fresh state for each run and each group. */
  init: () => S
  /** Mutates the state. What it returns is ignored. */
  step: (state: S, value: T) => void
  /** Whether the result is settled. It is also asked before the first element. */
  done?: ((state: S) => boolean) | undefined
  /**
   * Adds the later state `from` to `into`, without changing `from` or keeping a mutable part of it.
   */
  combine?: ((into: S, from: S) => void) | undefined
}

/**
 * Makes a custom collector that nests, streams and stops like the built-in ones. `step` mutates
 * the state, so that must be an object; for a primitive one use `fold`. Without `finish`, the
 * state is the result.
 *
 * @param parts `init` and `step`, and perhaps `done`, `finish` and `combine`.
 * @keywords custom collector, custom aggregate, own aggregation, accumulator
 * @example
 * const longest = collector({
 *   init: () => ({ length: 0 }),
 *   step: (state, word: string) => {
 *     state.length = Math.max(state.length, word.length)
 *   },
 *   finish: (state) => state.length,
 * })
 * pipe(['a', 'abc', 'ab'], longest) // => 3
 */
export function collector<T, S extends object, R = S>(
  parts: CollectorParts<T, S> & {
    /** Makes the result from the state. Without it, the state is the result. */
    finish?: ((state: S) => R) | undefined
  },
): Collector<T, R> {
  checkNoSurplus('collector', arguments, 1)
  checkRecord('collector', 'parts', parts)
  checkFunction('collector', 'init', parts.init)
  checkFunction('collector', 'step', parts.step)
  if (parts.done !== undefined) checkPredicate('collector', 'done', parts.done)
  for (const part of ['finish', 'combine'] as const) {
    checkOptionalFunction('collector', part, parts[part])
  }
  return folding<T, S, R>('collector', {
    init() {
      const state = parts.init()
      if (Object(state) !== state) {
        fail('collector', 'init', 'init must return an object', state, 'for a primitive use fold')
      }
      return state
    },
    step: (value, state) => void parts.step(state, value),
    done: parts.done && ((state) => parts.done!(state)),
    // R defaults to S when there is no finish.
    finish: (state) => (parts.finish ? parts.finish(state) : (state as unknown as R)),
    combine: parts.combine && ((into, from) => parts.done?.(into) || parts.combine!(into, from)),
  })
}
