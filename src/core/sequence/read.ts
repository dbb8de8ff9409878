import { type Inline, pushInline } from './inline.js'
import type { Pace, Pump, Sink } from './operation.js'

/** An array with an iterator of its own must be read through that. */
export const readsByIndex = (source: Iterable<unknown>): source is unknown[] =>
  source[Symbol.iterator] === [][Symbol.iterator]

/**
 * Pushes the elements from `index` on, until the run pauses. It returns the index to go on from, or
 * `Infinity` if the sink asked to stop. Engines optimise this loop far better outside a generator.
 */
export function pushArray(
  values: unknown[],
  inline: Inline | undefined,
  sink: Sink<unknown>,
  state: unknown,
  pace: Pace,
  index = 0,
): number {
  while (index < values.length && !pace.paused) {
    if (pushInline(inline, sink, values[index++], state)) return Infinity
  }
  return index
}

/**
 * The pump for an array. It is separate from `read` because a generator with fewer variables
 * resumes faster.
 */
export function* readArray(
  values: unknown[],
  inline: Inline | undefined,
  sink: Sink<unknown>,
  state: unknown,
  pace: Pace,
  index = 0,
): Pump {
  for (;;) {
    index = pushArray(values, inline, sink, state, pace, index)
    if (!pace.paused) return
    yield pace.value
    pace.paused = false
  }
}

/** The pump for any other iterable that is not a `Sequence`. */
export function* read(
  source: Iterable<unknown>,
  inline: Inline | undefined,
  sink: Sink<unknown>,
  state: unknown,
  pace: Pace,
): Pump {
  for (const value of source) {
    const stop = pushInline(inline, sink, value, state)
    if (pace.paused) {
      yield pace.value
      pace.paused = false
    }
    if (stop) break
  }
}
