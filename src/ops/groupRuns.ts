import { checkCall } from '../core/arguments/calls.js'
import { checkPredicate } from '../core/checks/functions.js'
import { identity } from '../core/fold/identity.js'
import type { Collector, Input, Operator, Output } from '../core/types.js'
import { runs } from './internal/runs.js'

/**
 * A result for each run of neighbours, which goes on while `sameRun(previous, value)` holds. It
 * holds one run's state.
 *
 * @param sameRun Called as `sameRun(previous, value)`. A falsy result starts a new run.
 * @param downstream The collector that is run on each run, such as `counting()`. It defaults to
 *   `toArray()`.
 * @keywords sessions, sessionize, split when, split on gap, gaps and islands, streak
 * @example
 * pipe([1, 2, 4, 5, 9], groupRuns((previous, n) => n === previous + 1), toArray())
 * // => [[1, 2], [4, 5], [9]]
 */
export function groupRuns<T extends W, W = T>(
  sameRun: (previous: W, value: W) => unknown,
): Operator<Input<T, W>, T[]>
export function groupRuns<T, R, _ = unknown>(
  sameRun: (previous: Output<T, _>, value: Output<T, _>) => unknown,
  downstream: Collector<Output<T, _>, R>,
): Operator<T, R>
export function groupRuns<T, R>(
  sameRun: (previous: T, value: T) => unknown,
  downstream: Collector<T, R>,
): Operator<T, R>
export function groupRuns<T, R>(
  sameRun: (previous: T, value: T) => unknown,
  downstream?: Collector<T, R>,
): Operator<T, R> {
  checkCall('groupRuns', arguments, 2)
  checkPredicate('groupRuns', 'sameRun', sameRun)
  return runs<T, T, R, R>('groupRuns', identity, sameRun, downstream, (_, result) => result)
}
