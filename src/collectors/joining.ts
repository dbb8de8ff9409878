import { checkCall } from '../core/arguments/calls.js'
import { checkString } from '../core/checks/values.js'
import { folding } from '../core/fold/folding.js'
import type { Collector } from '../core/types.js'

/**
 * Joins `String(element)` of each element, so `null` reads `'null'`, as in Java. The prefix and
 * suffix are there even when the input is empty.
 *
 * @keywords join strings, concatenate text, comma separated, to string, implode, string concat
 * @example
 * pipe([1, 2, 3], joining(', ', '[', ']')) // => '[1, 2, 3]'
 */
export function joining<T>(separator = '', prefix = '', suffix = ''): Collector<T, string> {
  checkCall('joining', arguments, 3)
  checkString('joining', 'separator', separator)
  checkString('joining', 'prefix', prefix)
  checkString('joining', 'suffix', suffix)
  type Joined = { text: string | null }
  const append = (joined: Joined, text: string): undefined => {
    joined.text = joined.text === null ? text : joined.text + separator + text
  }
  return folding<T, Joined, string>('joining', {
    init: () => ({ text: null }),
    step: (value, joined) => append(joined, String(value)),
    combine: (into, { text }) => (text === null ? undefined : append(into, text)),
    finish: ({ text }) => prefix + (text ?? '') + suffix,
  })
}
