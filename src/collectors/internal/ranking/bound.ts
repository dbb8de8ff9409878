import {
  checkOrdered,
  compareNaturally,
  type Direction,
  isMissing,
} from '../../../order/internal/natural.js'

/** The better of the best key so far and another. Missing keys are skipped, so `undefined` can stand for none. */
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
