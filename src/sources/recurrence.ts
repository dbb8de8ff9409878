import { checkNoSurplus } from '../core/arguments/calls.js'
import { fail, outOfRange } from '../core/checks/fail.js'
import { checkFunction } from '../core/checks/functions.js'
import { opaque } from '../core/sequence/opaque.js'

/**
 * An endless sequence in which each value is computed from the ones before it, as in Fibonacci's.
 * It gives the seeds first. Then it calls `next` with the last `seeds.length` values, oldest first.
 * It holds that many values.
 *
 * @param seeds The first values.
 * @param next Gets as many of the latest values as there are seeds, oldest first, and gives the
 *   next.
 * @keywords fibonacci, from previous values, recursive sequence
 * @example
 * pipe(recurrence([0, 1], (a, b) => a + b), take(7), toArray()) // => [0, 1, 1, 2, 3, 5, 8]
 */
export function recurrence<T>(seeds: readonly T[], next: (...window: T[]) => T): Iterable<T> {
  checkNoSurplus('recurrence', arguments, 2)
  if (!Array.isArray(seeds)) fail('recurrence', 'seeds', 'seeds must be an array', seeds)
  if (!seeds.length) outOfRange('recurrence', 'seeds', 'the number of seeds must be positive', 0)
  checkFunction('recurrence', 'next', next)
  const start: readonly T[] = [...seeds]
  return opaque({
    *[Symbol.iterator]() {
      const window = [...start]
      for (const seed of start) yield seed
      for (;;) {
        const value = next(...window)
        window.shift()
        window.push(value)
        yield value
      }
    },
  })
}
