import { isCounted } from './counted.js'
import { addSum, addTo, type Sum, sumOf } from './sum.js'

/** A sum from which a mean can be taken. */
export interface Total extends Sum {
  count: number
  /**
   * Set once `sum` has overflowed: the same sum divided by `SCALE`. The mean may still be finite.
   */
  scaled?: Sum
}

const SCALE = 0x10000000000000000 // 2 ** 64, so dividing by it is exact

/** `emptySum` says why it starts with -0. */
export const emptyTotal = (): Total => ({ count: 0, sum: -0, error: -0 })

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

export function meanOf(total: Total): number | undefined {
  const { count, scaled } = total
  if (!count) return undefined
  return scaled ? (sumOf(scaled) / count) * SCALE : sumOf(total) / count
}

/** The quotient of two totals, either of which may have overflowed. */
export const ratioOf = (a: Total, b: Total): number =>
  a.scaled || b.scaled ? sumOf(scaledOf(a)) / sumOf(scaledOf(b)) : sumOf(a) / sumOf(b)
