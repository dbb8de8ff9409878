import { checkNoSurplus } from '../core/arguments/calls.js'
import { checkFunction } from '../core/checks/functions.js'
import { opaque } from '../core/sequence/opaque.js'

/**
 * The endless sequence `seed`, `next(seed)`, and so on. `next` runs only when its result is read.
 *
 * @param seed The first value.
 * @param next Gets a value, and gives the one after it.
 * @keywords infinite sequence, repeated function, successive values
 * @example
 * pipe(iterate(1, (n) => n * 2), take(4), toArray()) // => [1, 2, 4, 8]
 */
export function iterate<T>(seed: T, next: (previous: T) => T): Iterable<T> {
  checkNoSurplus('iterate', arguments, 2)
  checkFunction('iterate', 'next', next)
  return opaque({
    *[Symbol.iterator]() {
      for (let value = seed; ; value = next(value)) yield value
    },
  })
}
