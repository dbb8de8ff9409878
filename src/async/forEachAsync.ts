import { checkCall } from '../core/arguments/calls.js'
import { checkFunction } from '../core/checks/functions.js'
import { warnOfUnknownOptions } from '../core/warnings/ignoredOptions.js'
import { checkRecord } from '../core/checks/values.js'
import { EXPLAINS } from '../core/checks/wording.js'
import { concurrently } from './internal/concurrently.js'
import { ignore } from './internal/streams.js'
import type { AsyncInput, ConcurrencyOptions } from './types.js'

/**
 * A last step that awaits `f(value, index, signal)` for each element, up to `concurrency` at once.
 * The first failure rejects it, closes the source, and aborts the calls' signals.
 *
 * @param f Gets an element, its index and a signal. A Promise that it returns is awaited.
 * @param options `concurrency` is how many calls may run at once, 1 by default. `signal` aborts the
 *   run.
 * @keywords async loop, await each, save each
 * @example
 * const saved: number[] = []
 * await pipe([1, 2], forEachAsync(async (n) => saved.push(n), { concurrency: 2 }))
 * saved // => [1, 2]
 */
export function forEachAsync<T>(
  f: (value: T, index: number, signal: AbortSignal) => unknown,
  options: Omit<ConcurrencyOptions, 'ordered'> = {},
): (source: AsyncInput<T>) => Promise<void> {
  checkCall('forEachAsync', arguments, 2)
  checkFunction('forEachAsync', 'f', f)
  checkRecord('forEachAsync', 'options', options)
  if (EXPLAINS) warnOfUnknownOptions('forEachAsync', options, ['concurrency', 'signal'])
  const calls = concurrently<T, never>(
    'forEachAsync',
    { ...options, ordered: false },
    async (value, index, signal) => {
      await f(value, index, signal)
      return []
    },
  )
  // The calls give no elements, so the first read ends with the last of them.
  return (source) => calls(source)[Symbol.asyncIterator]().next().then(ignore)
}
