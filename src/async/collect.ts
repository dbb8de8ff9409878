import { checkCall } from '../core/arguments/calls.js'
import { warnOfUnknownOptions } from '../core/warnings/ignoredOptions.js'
import { checkRecord } from '../core/checks/values.js'
import { EXPLAINS } from '../core/checks/wording.js'
import { foldOf } from '../core/fold/downstream.js'
import type { Downstream } from '../core/fold/fold.js'
import { type Closable, closeAll } from '../core/sequence/scope.js'
import type { Collector } from '../core/types.js'
import { checkAsyncSource, checkSignal } from './internal/checks.js'
import { Reader } from './internal/reader.js'
import { iterate, type Producer } from './internal/run.js'
import { ended } from './internal/streams.js'
import type { AsyncInput, StepInput } from './types.js'

/**
 * A producer whose only element is the collector's result. That way, `collect` closes and aborts by
 * the same code as every async step.
 */
function openCollection<T, R>(
  source: AsyncInput<T>,
  { init, step, done, finish }: Downstream<T, R>,
): Producer<R> {
  const reader = new Reader('collect', source)
  const scope = new Set<Closable>()
  let closed = false
  return {
    async pull() {
      const state = init(scope)
      while (!done?.(state)) {
        const result = await reader.read()
        if (closed || result.done) break
        step(result.value, state)
      }
      await reader.close()
      return closed ? ended() : { done: false, value: finish(state) }
    },
    abortCalls: (reason) => reader.abortCalls?.(reason),
    close(reason) {
      closed = true
      return reader.closeWith({ return: () => closeAll(scope, []) }, reason)
    },
  }
}

/**
 * Runs any collector over an async source. It stops and closes the source as early as the collector
 * allows. A plain function as the collector gets the elements buffered in an array.
 *
 * @param options `signal` aborts the run.
 * @keywords async to array, await results, consume stream, read stream
 * @example
 * async function* words() {
 *   yield* ['ant', 'ape', 'bee']
 * }
 * await pipe(words(), collect(countBy((word) => word[0]))) // => new Map([['a', 2], ['b', 1]])
 */
export function collect<T, R>(
  collector: Collector<T, R>,
  options: {
    /** Fails the run with the signal's reason when it aborts. */
    signal?: AbortSignal | undefined
  } = {},
): { run(source: StepInput<T>): Promise<R> }['run'] {
  checkCall('collect', arguments, 2)
  const fold = foldOf('collect', collector)
  checkRecord('collect', 'options', options)
  if (EXPLAINS) warnOfUnknownOptions('collect', options, ['signal'])
  const { signal } = options
  checkSignal('collect', signal)
  const run = async (source: AsyncInput<T>): Promise<R> => {
    const iterator = iterate(openCollection(source, fold), signal)
    const { value } = await iterator.next()
    await iterator.return()
    return value as R
  }
  return (source) => {
    checkAsyncSource('collect', 'source', source)
    return run(source)
  }
}
