import { downstreamOf, stepUnlessDone } from '../../core/fold/downstream.js'
import { staged } from '../../core/sequence/staged.js'
import type { Collector, Operator } from '../../core/types.js'

/**
 * Runs `downstream` on each run of neighbours. `continues` gets the marks of the previous element
 * and of this one, and `output` gets the mark of the run's first element.
 */
export function runs<T, M, R, B>(
  name: string,
  mark: (value: T) => M,
  continues: (previous: M, current: M) => unknown,
  downstream: Collector<T, R> | undefined,
  output: (first: M, result: R) => B,
): Operator<T, B> {
  const fold = downstreamOf(name, downstream)
  const step = stepUnlessDone(fold)
  return staged(name, (emit, _, scope) => {
    let state: object | undefined
    let first: M
    let previous: M
    const flush = (): ReturnType<typeof emit> => state && emit(output(first, fold.finish(state)))
    return {
      step(value) {
        const current = mark(value)
        if (!state || !continues(previous, current)) {
          if (flush()) return true
          state = fold.init(scope)
          first = current
        }
        previous = current
        return step(value, state)
      },
      end: flush,
    }
  })
}
