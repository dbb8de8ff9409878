import { checkCall } from '../core/arguments/calls.js'
import { checkFunction } from '../core/checks/functions.js'
import { foldOf } from '../core/fold/downstream.js'
import { andThen } from '../core/fold/fold.js'
import { folding } from '../core/fold/folding.js'
import type { Collector } from '../core/types.js'

/**
 * Applies `f` to a collector's result.
 *
 * @param f Is given the collector's result, and gives the final one.
 * @keywords post process, finish, round result, format result, after collecting
 * @example
 * pipe(['a', 'b', 'a'], collectingAndThen(toSet(), (set) => set.size)) // => 2
 */
export function collectingAndThen<T, R, S>(
  collector: Collector<T, R>,
  f: (result: R) => S,
): Collector<T, S> {
  checkCall('collectingAndThen', arguments, 2)
  const fold = foldOf('collectingAndThen', collector)
  checkFunction('collectingAndThen', 'f', f)
  return folding('collectingAndThen', andThen(fold, f))
}
