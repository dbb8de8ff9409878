import { warnOfUnknownOptions } from '../../core/warnings/ignoredOptions.js'
import { checkChoice, checkCount, checkRecord } from '../../core/checks/values.js'
import { EXPLAINS } from '../../core/checks/wording.js'
import type { AsyncStep, ConcurrencyOptions } from '../types.js'
import { checkAsyncSource, checkSignal } from './checks.js'
import { Pool, type Work } from './pool.js'
import { asyncSequence } from './sequence.js'

/** The operator that runs `work` on each element. `work` calls the user's callback. */
export function concurrently<A, B>(
  name: string,
  options: ConcurrencyOptions,
  work: Work<A, B>,
): AsyncStep<A, B> {
  checkRecord(name, 'options', options)
  // forEachAsync has fewer options, and has checked them.
  if (EXPLAINS && name !== 'forEachAsync')
    warnOfUnknownOptions(name, options, ['concurrency', 'ordered', 'signal'])
  const { concurrency = 1, ordered = true, signal } = options
  checkCount(name, 'concurrency', concurrency, 1)
  checkChoice(name, 'ordered', ordered, [true, false])
  checkSignal(name, signal)
  return (source) => {
    checkAsyncSource(name, 'source', source)
    return asyncSequence(() => new Pool({ name, source, work, concurrency, ordered }), signal)
  }
}
