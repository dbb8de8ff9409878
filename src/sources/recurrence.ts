import { checkNoSurplus } from '../core/checks/calls.js'
import { fail, outOfRange } from '../core/checks/fail.js'
import { checkFunction } from '../core/checks/functions.js'
import { opaque } from '../core/sequence/opaque.js'

/**
 * The seeds, and then without end `next(...window)` of the last `seeds.length` values, oldest
 * first. It holds that window.
 *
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
