import { isCounted } from './counted.js'

/** A compensated sum. */
export interface Sum {
  sum: number
  /** What rounding has taken from `sum`. */
  error: number
}

/**
 * It starts at -0 so that V8 stores both fields as floats. It would store 0 as an integer and convert the
 * field at the first fraction, which can make it discard a step's optimised code again and again.
 */
export const emptySum = (): Sum => ({ sum: -0, error: -0 })

/** Neumaier's addition, which recovers the rounding error exactly. */
export function addTo(total: Sum, value: number): void {
  const before = total.sum
  const sum = (total.sum = before + value)
  total.error += Math.abs(before) >= Math.abs(value) ? before - sum + value : value - sum + before
}

/** Adds a number, skips `null` and `undefined`, and rejects the rest. */
export function addTerm(name: string, total: Sum, value: unknown): undefined {
  if (isCounted(name, value)) addTo(total, value)
}

export function addSum(into: Sum, from: Sum): void {
  into.error += from.error
  addTo(into, from.sum)
}

/**
 * The corrected sum. Once the sum is infinite, `error` is NaN and must be left out. Adding 0 turns the
 * -0 of an empty sum into 0.
 */
export const sumOf = ({ sum, error }: Sum): number => (Number.isFinite(sum) ? sum + error + 0 : sum)

/** The most by which a term may differ from the decimal that it stands for. */
export const roundingOf = (term: number): number => Math.abs(term) * Number.EPSILON

/** Whether a sum cannot be told from 0. `rounding` is the sum of `roundingOf` its terms. */
export const countsAsZero = (sum: number, rounding: number): boolean =>
  Math.abs(sum) <= rounding && Number.isFinite(sum)
