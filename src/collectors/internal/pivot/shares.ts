// Decides which headings of `pivotTable` reach a level's `minShare`.
import { countsAsZero, roundingOf } from '../numbers/sum.js'

/** A share may fall short by this part of itself, since 0.01 / 0.1 is 0.09999999999999999. */
const SLACK = 1e-14

const numberOf = (result: unknown): number =>
  typeof result === 'number' || typeof result === 'bigint' ? Number(result) : NaN

/**
 * The headings whose result is at least `minShare` of `parentResult`. If that is 0 or no finite number,
 * no heading has a share, and all are kept.
 */
export function reachingShare<H extends { result: unknown }>(
  headings: H[],
  parentResult: unknown,
  minShare: number,
): H[] {
  const whole = numberOf(parentResult)
  let rounding = 0
  for (const { result } of headings) rounding += roundingOf(numberOf(result) || 0)
  if (!Number.isFinite(whole) || countsAsZero(whole, rounding)) return headings
  return headings.filter(({ result }) => numberOf(result) / whole >= minShare * (1 - SLACK))
}
