import { checkNoArgument } from '../core/arguments/calls.js'
import { zeroOrMore } from '../core/sequence/makeOperator.js'
import type { Operator } from '../core/types.js'

function* forever<T>(values: T[]): Generator<T> {
  while (values.length) for (const value of values) yield value
}

/**
 * Repeats the source without end, or ends if that is empty. It reads the source once, and holds
 * all of it.
 *
 * @keywords loop forever, repeat list, round robin
 * @example
 * pipe([1, 2], cycle(), take(5), toArray()) // => [1, 2, 1, 2, 1]
 */
export function cycle<T>(_addParentheses?: never): Operator<T, T> {
  checkNoArgument('cycle', _addParentheses)
  return zeroOrMore('cycle', (emit, emitAll) => {
    const values: T[] = []
    return {
      step(value) {
        values.push(value)
        return emit(value)
      },
      end: () => emitAll(forever(values)),
    }
  })
}
