import { fail } from '../../core/checks/fail.js'
import { checkOptionalFunction } from '../../core/checks/functions.js'
import type { Fold } from '../../core/fold/fold.js'

/** A compensated sum: `error` gathers what rounding has taken from `sum`. */
export interface Total {
  count: number
  sum: number
  error: number
}

export const emptyTotal = (): Total => ({ count: 0, sum: 0, error: 0 })

/** Knuth's two-sum, which recovers the rounding error of an addition exactly. */
function add(total: Total, value: number): void {
  const sum = total.sum + value
  const absorbed = sum - total.sum
  total.error += total.sum - (sum - absorbed) + (value - absorbed)
  total.sum = sum
}

/**
 * Adds a number, skips `null` and `undefined`, and rejects the rest. Returns whether it counted.
 */
export function addValue(name: string, total: Total, value: unknown): value is number {
  if (typeof value !== 'number') {
    return value == null ? false : fail(name, 'value must be a number, null or undefined', value)
  }
  total.count++
  add(total, value)
  return true
}

export function addTotal(into: Total, from: Total): void {
  into.count += from.count
  into.error += from.error
  add(into, from.sum)
}

/** An infinite sum makes the error NaN, and is then right as it stands. */
export const sumOf = ({ sum, error }: Total): number => sum + (error || 0)

export const meanOf = (total: Total): number | undefined =>
  total.count ? sumOf(total) / total.count : undefined

export function totalling<T, R>(
  name: string,
  f: ((value: T) => unknown) | undefined,
  finish: (total: Total) => R,
): Fold<T, Total, R> {
  checkOptionalFunction(name, 'f', f)
  return {
    init: emptyTotal,
    step: (value, total) => void addValue(name, total, f ? f(value) : value),
    combine: addTotal,
    finish,
  }
}
