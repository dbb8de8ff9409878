import { type Inline, pushInline } from './inline.js'
import type { Pace, Pump, Step } from './operation.js'

/** An array with an iterator of its own must be read through that. */
export const readsByIndex = (source: Iterable<unknown>): source is unknown[] =>
  source[Symbol.iterator] === [][Symbol.iterator]

/**
 * Pushes from `index` until the run pauses, and gives the index to go on from, which is infinite
 * after a stop. Engines optimise this loop far better outside a generator.
 */
export function pushArray(
  values: unknown[],
  inline: Inline | undefined,
  step: Step<unknown>,
  state: unknown,
  pace: Pace,
  index: number,
): number {
  while (index < values.length && !pace.paused) {
    if (pushInline(inline, step, values[index++], state)) return Infinity
  }
  return index
}

/** The pump for a source that is no sequence of ours. An array is read from `index`. */
export function* read(
  source: Iterable<unknown>,
  inline: Inline | undefined,
  step: Step<unknown>,
  state: unknown,
  pace: Pace,
  index = 0,
): Pump {
  if (readsByIndex(source)) {
    for (;;) {
      index = pushArray(source, inline, step, state, pace, index)
      if (!pace.paused) return
      yield pace.value
      pace.paused = false
    }
  }
  for (const value of source) {
    const stop = pushInline(inline, step, value, state)
    if (pace.paused) {
      yield pace.value
      pace.paused = false
    }
    if (stop) break
  }
}
