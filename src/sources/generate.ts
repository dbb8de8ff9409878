import { checkNoSurplus } from '../core/arguments/calls.js'
import { checkFunction } from '../core/checks/functions.js'
import { opaque } from '../core/sequence/opaque.js'

/**
 * The endless sequence of the results of `supplier`, which is called once for each read.
 *
 * @param supplier Is called for each element, and gives it.
 * @keywords supplier, random values, endless values
 * @example
 * const stack = [1, 2, 3]
 * pipe(generate(() => stack.pop()), take(2), toArray()) // => [3, 2]
 */
export function generate<T>(supplier: () => T): Iterable<T> {
  checkNoSurplus('generate', arguments, 1)
  checkFunction('generate', 'supplier', supplier)
  return opaque({
    *[Symbol.iterator]() {
      for (;;) yield supplier()
    },
  })
}
