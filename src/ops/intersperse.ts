import { checkNoSurplus } from '../core/arguments/calls.js'
import { zeroOrMore } from '../core/sequence/makeOperator.js'
import type { Operator } from '../core/types.js'

/**
 * Puts `separator` between the elements.
 *
 * @keywords put between, separator between, interleave, interpose
 * @example
 * pipe([1, 2, 3], intersperse(0), toArray()) // => [1, 0, 2, 0, 3]
 */
export function intersperse<T, S>(separator: S): Operator<T, T | S> {
  checkNoSurplus('intersperse', arguments, 1)
  return zeroOrMore('intersperse', (emit) => {
    let seen = 0
    return { step: (value) => (seen++ > 0 && emit(separator)) || emit(value) }
  })
}
