import {
  checkOrdered,
  compareNaturally,
  type Direction,
  isMissing,
} from '../../../order/internal/natural.js'

/**
 * The new minimum or maximum, given the one so far and another key. Missing keys are skipped, so
 * `undefined` can mean that there is none yet.
 */
export function boundWith(
  name: string,
  direction: Direction,
  bound: unknown,
  key: unknown,
): unknown {
  if (isMissing(key)) return bound
  if (bound === undefined) checkOrdered(name, key)
  else if (compareNaturally(name, direction, key, bound) >= 0) return bound
  return key
}
