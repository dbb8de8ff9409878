import { sumOf } from './sum.js'
import { addTotal, addValue, emptyTotal, meanOf, type Total } from './total.js'

/** What `summarizing` gives. The last three are `undefined` when `count` is 0. */
export interface Summary {
  count: number
  sum: number
  min: number | undefined
  max: number | undefined
  mean: number | undefined
}

/** The state of `summarizing`. */
export interface Spread {
  total: Total
  min: number
  max: number
}

export const emptySpread = (): Spread => ({ total: emptyTotal(), min: Infinity, max: -Infinity })

function widen(spread: Spread, min: number, max: number): void {
  spread.min = Math.min(spread.min, min)
  spread.max = Math.max(spread.max, max)
}

/** Adds a number, skips `null` and `undefined`, and rejects the rest. */
export function addToSpread(name: string, spread: Spread, value: unknown): undefined {
  if (addValue(name, spread.total, value)) widen(spread, value, value)
}

export function addSpread(into: Spread, from: Spread): void {
  addTotal(into.total, from.total)
  widen(into, from.min, from.max)
}

export const summaryOf = ({ total, min, max }: Spread): Summary => ({
  count: total.count,
  sum: sumOf(total),
  min: total.count ? min : undefined,
  max: total.count ? max : undefined,
  mean: meanOf(total),
})
