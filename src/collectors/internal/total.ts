import { checkOptionalFunction } from '../../core/checks/functions.js'
import type { Fold } from '../../core/fold/fold.js'
import { isCounted } from './numbers.js'

/** A compensated sum. */
export interface Sum {
  sum: number
  /** What rounding has taken from `sum`. */
  error: number
}

export interface Total extends Sum {
  count: number
  /** Once `sum` has overflowed, the same sum in units of `SCALE`, since the mean may be finite. */
  scaled: Sum | undefined
}

const SCALE = 0x10000000000000000 // 2 ** 64, so dividing by it is exact

export const emptyTotal = (): Total => ({ count: 0, sum: 0, error: 0, scaled: undefined })

/** Neumaier's addition, which recovers the rounding error exactly. */
function addTo(total: Sum, value: number): void {
  const before = total.sum
  const sum = (total.sum = before + value)
  total.error += Math.abs(before) >= Math.abs(value) ? before - sum + value : value - sum + before
}

const scaledOf = ({ sum, error, scaled }: Total): Sum =>
  scaled ?? { sum: sum / SCALE, error: error / SCALE }

export function addNumber(total: Total, value: number, weight = 1): void {
  const term = value * weight
  if (!Number.isFinite(total.sum + term))
    addTo((total.scaled = scaledOf(total)), (value / SCALE) * weight)
  total.count++
  addTo(total, term)
}

/** Adds a number, skips `null` and `undefined`, and rejects the rest. Returns whether it counted. */
export function addValue(name: string, total: Total, value: unknown): value is number {
  if (!isCounted(name, value)) return false
  addNumber(total, value)
  return true
}

export function addTotal(into: Total, from: Total): void {
  if (!Number.isFinite(into.sum + from.sum)) addSum((into.scaled = scaledOf(into)), scaledOf(from))
  into.count += from.count
  addSum(into, from)
}

function addSum(into: Sum, from: Sum): void {
  into.error += from.error
  addTo(into, from.sum)
}

/** An infinite sum spoils the error, and is then right as it stands. */
export const sumOf = ({ sum, error }: Sum): number => (Number.isFinite(sum) ? sum + error : sum)

export function meanOf(total: Total): number | undefined {
  const { count, scaled } = total
  if (!count) return undefined
  return scaled ? (sumOf(scaled) / count) * SCALE : sumOf(total) / count
}

/** The quotient of two totals, either of which may have overflowed. */
export const ratioOf = (a: Total, b: Total): number =>
  a.scaled || b.scaled ? sumOf(scaledOf(a)) / sumOf(scaledOf(b)) : sumOf(a) / sumOf(b)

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
