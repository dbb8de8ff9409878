import type { InlineOperation, Pace, Sink, Stop } from './operation.js'

/** One run of a `map` or `filter`, linked to the one that follows it. */
export interface Inline extends InlineOperation {
  index: number
  next: Inline | undefined
}

export const startInline = ({ callback, maps }: InlineOperation, next?: Inline): Inline => ({
  callback,
  maps,
  index: 0,
  next,
})

/**
 * The last sink of a run under `for…of`. It stores the element in the pace, which is passed as its
 * state, and pauses the run.
 */
export function hold(value: unknown, state: unknown): void {
  const pace = state as Pace
  pace.value = value
  pace.paused = true
}

/**
 * Sends a value through a chain of maps and filters that starts at `first`, and then to `sink`
 * unless a filter dropped it. Engines inline this function into the loop that calls it, which saves
 * one call an element for each map and filter.
 */
export function pushInline(
  first: Inline | undefined,
  sink: Sink<unknown>,
  value: unknown,
  state: unknown,
): Stop {
  for (let inline = first; inline !== undefined; inline = inline.next) {
    const { callback } = inline
    const result = callback(value as never, inline.index++)
    if (inline.maps === true) value = result
    else if (!result) return false
  }
  // Calling `hold` by name lets the engine inline it, which makes `for…of` faster.
  return sink === hold ? hold(value, state) : sink(value, state)
}

/** The sink that runs `inline` and then `next`. */
export const inlineSink = (inline: Inline | undefined, next: Sink<unknown>): Sink<unknown> =>
  inline ? (value, state) => pushInline(inline, next, value, state) : next
