import type { InlineOperation, Step } from './operation.js'

/** One run of a `map` or `filter`, linked to the one that follows it. */
export interface Inline {
  callback: (value: never, index: number) => unknown
  maps: boolean
  index: number
  next: Inline | undefined
}

/** What `applyInline` gives for an element that a filter has dropped. */
export const DROPPED = {}

export const startInline = ({ kind, callback }: InlineOperation, next?: Inline): Inline => ({
  callback,
  maps: kind === 'map',
  index: 0,
  next,
})

/** Engines inline this into the loop that calls it, which saves a call an element for each step. */
export function applyInline(first: Inline | undefined, value: unknown): unknown {
  for (let inline = first; inline !== undefined; inline = inline.next) {
    const { callback } = inline
    const result = callback(value as never, inline.index++)
    if (inline.maps) value = result
    else if (!result) return DROPPED
  }
  return value
}

/** The step that runs `inline` and then `next`. */
export function inlineStep(inline: Inline | undefined, next: Step<unknown>): Step<unknown> {
  if (!inline) return next
  return (input, state) => {
    const value = applyInline(inline, input)
    return value !== DROPPED && next(value, state)
  }
}
