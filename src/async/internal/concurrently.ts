import { checkChoice, checkCount, checkRecord } from '../../core/checks/values.js'
import type { AsyncStep, ConcurrencyOptions } from '../types.js'
import { checkAsyncSource, checkSignal } from './checks.js'
import { Pool, type Work } from './pool.js'
import { asyncSequence } from './sequence.js'

/** The operator that runs `work`, which calls the user's `callback`, on each element. */
export function concurrently<A, B>(
  name: string,
  callback: (...args: never[]) => unknown,
  options: ConcurrencyOptions,
  work: Work<A, B>,
): AsyncStep<A, B> {
  checkRecord(name, 'options', options)
  const { concurrency = 1, ordered = true, signal } = options
  checkCount(name, 'concurrency', concurrency, 1)
  checkChoice(name, 'ordered', ordered, [true, false])
  checkSignal(name, signal)
  // One that declares no parameter is often a wrapper, which passes all its arguments on.
  const ignoresSignal = callback.length === 1 || callback.length === 2
  return (source) => {
    checkAsyncSource(name, 'source', source)
    return asyncSequence(
      () => new Pool({ name, source, work, concurrency, ordered, ignoresSignal }),
      signal,
    )
  }
}
