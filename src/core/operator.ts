import { checkNoSurplus } from './arguments/calls.js'
import { checkFunction, checkOptionalFunction } from './checks/functions.js'
import type { Stop } from './sequence/operation.js'
import { zeroOrMore } from './sequence/makeOperator.js'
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
 * @param start Starts one run. It gets `emit` and `stop`, and returns `{ step, end }`, where `end`
 *   is optional.
 * @keywords custom operator, own step, transducer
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
  checkNoSurplus('operator', arguments, 1)
  checkFunction('operator', 'start', start)
  return zeroOrMore('operator', (emit, _emitAll, _scope, raise = rethrow) => {
    let stopped = false
    let run: OperatorRun<A>
    /**
     * Runs the user's code. If that emits and then throws, the output must arrive before the error.
     */
    const attempt = <V>(action: (value: V) => void, value: V): Stop => {
      try {
        action(value)
      } catch (error) {
        return raise(error)
      }
      return stopped
    }
    const stop = (): void => void (stopped = true)
    const begin = (): void => {
      run = start((value) => (emit(value) ? stop() : undefined), stop)
      checkFunction('operator', 'the step that start returns', run?.step)
      checkOptionalFunction('operator', 'the end that start returns', run.end)
    }
    const step = (value: A): void => run.step(value)
    return {
      step: attempt(begin, undefined) ? undefined : (value) => attempt(step, value),
      end: () => attempt(() => run.end?.(), undefined),
    }
  })
}

/**
 * Takes the place of `raise` where none is given: in a run that never pauses, and in a run by
 * release 1.0.
 */
function rethrow(error: unknown): never {
  throw error
}
