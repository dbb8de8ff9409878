import { downstreamOf, stepUnlessDone } from '../../core/fold/downstream.js'
import { zeroOrMore } from '../../core/sequence/makeOperator.js'
import type { Collector, Operator } from '../../core/types.js'

/**
 * Runs `downstream` on each run of neighbouring elements. `mark` gives what is compared of an
 * element, such as its key. `continues` gets the marks of the previous element and of the current
 * one. `output` gets the mark of the run's first element.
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
  return zeroOrMore(name, (emit, emitAll, scope) => {
    let state: object | undefined
    let first: M
    let previous: M
    function begin(value: T): undefined {
      state = fold.init(scope)
      first = previous
      step(value, state)
    }
    /** Emits the finished run. The next run begins only if the consumer then asks for more. */
    function* handOver(ended: object, value: T): Generator<B> {
      yield output(first, fold.finish(ended))
      begin(value)
    }
    return {
      step(value) {
        const before = previous
        previous = mark(value)
        if (!state) return begin(value)
        return continues(before, previous) ? step(value, state) : emitAll(handOver(state, value))
      },
      end: () => state && emit(output(first, fold.finish(state))),
    }
  })
}
