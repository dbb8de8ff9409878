import { checkNoSurplus } from '../core/arguments/calls.js'
import { checkCount } from '../core/checks/values.js'
import { opaque } from '../core/sequence/opaque.js'

/**
 * The same value `count` times, or without end.
 *
 * @param value The value to give each time.
 * @param count How many times to give it. Without it, there is no end.
 * @keywords constant, fill, same value, replicate
 * @example
 * pipe(repeat('a', 3), toArray()) // => ['a', 'a', 'a']
 */
export function repeat<T>(value: T, count = Infinity): Iterable<T> {
  checkNoSurplus('repeat', arguments, 2)
  checkCount('repeat', 'count', count)
  return opaque({
    *[Symbol.iterator]() {
      for (let index = 0; index < count; index++) yield value
    },
  })
}
