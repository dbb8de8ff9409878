import { checkCall } from '../core/arguments/calls.js'
import { warnOfUnknownOptions } from '../core/warnings/ignoredOptions.js'
import { checkChoice, checkCount, checkRecord } from '../core/checks/values.js'
import { EXPLAINS } from '../core/checks/wording.js'
import { zeroOrMore } from '../core/sequence/makeOperator.js'
import type { Operator } from '../core/types.js'

/**
 * Arrays of `size` elements. The last may be shorter, or is dropped with `partial: false`. It holds
 * one chunk.
 *
 * @param size The number of elements in each chunk.
 * @param options `partial: false` drops a last chunk that is too short.
 * @keywords batch, batches, split into pages, pages, groups of n, split array, fixed size, split
 *   into chunks
 * @example
 * pipe([1, 2, 3], chunk(2), toArray()) // => [[1, 2], [3]]
 */
export function chunk<T>(
  size: number,
  options: {
    /** Whether a last chunk that is too short is kept. It defaults to `true`. */
    partial?: boolean | undefined
  } = {},
): Operator<T, T[]> {
  checkCall('chunk', arguments, 2)
  checkCount('chunk', 'size', size, 1)
  checkRecord('chunk', 'options', options)
  if (EXPLAINS) warnOfUnknownOptions('chunk', options, ['partial'])
  const { partial = true } = options
  checkChoice('chunk', 'partial', partial, [true, false])
  return zeroOrMore('chunk', (emit) => {
    let current: T[] = []
    return {
      step(value) {
        if (current.push(value) < size) return
        const full = current
        current = []
        return emit(full)
      },
      end: () => partial && current.length && emit(current),
    }
  })
}
