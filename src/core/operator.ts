import { checkFunction, checkOptionalFunction } from './checks/functions.js'
import type { Stop } from './sequence/feed.js'
import { staged } from './sequence/staged.js'
import type { Operator } from './types.js'

/** One run of a custom operator. */
export interface OperatorRun<A> {
  step(value: A): void
  end?(): void
}

/**
 * Makes a custom operator that is fused like the built-in ones. Each run calls `start(emit, stop)`,
 * so state belongs there. After `stop()` nothing more is read. `end` flushes when the input has
 * ended or was stopped, and is skipped if the consumer has stopped first.
 *
 * @example
 * const untilZero = operator<number, number>((emit, stop) => ({
 *   step: (n) => (n === 0 ? stop() : emit(n)),
 *   end: () => emit(-1),
 * }))
 * pipe([3, 2, 0, 5], untilZero, toArray()) // => [3, 2, -1]
 */
export function operator<A, B = A>(
  start: (emit: (value: B) => void, stop: () => void) => OperatorRun<A>,
): Operator<A, B> {
  checkFunction('operator', 'start', start)
  return staged('operator', (emit) => {
    let stopped: Stop
    const run = start(
      (value) => {
        if (emit(value)) stopped = true
      },
      () => void (stopped = true),
    )
    checkFunction('operator', 'the step that start returns', run?.step)
    checkOptionalFunction('operator', 'the end that start returns', run.end)
    const step = (value: A): Stop => {
      run.step(value)
      return stopped
    }
    return { step: stopped ? undefined : step, end: () => run.end?.() }
  })
}
