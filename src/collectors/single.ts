import { checkNoArgument } from '../core/arguments/calls.js'
import { message } from '../core/checks/fail.js'
import { folding } from '../core/fold/folding.js'
import type { Collector } from '../core/types.js'

/**
 * The only element. It throws a `RangeError` if there is none, or as soon as it reads a second.
 *
 * @keywords exactly one, only element, sole, one or throw
 * @example
 * pipe([1, 2, 3], filter((n) => n > 2), single()) // => 3
 */
export function single<T>(_addParentheses?: never): Collector<T, T> {
  checkNoArgument('single', _addParentheses)
  const reject = (count: string): never => {
    throw RangeError(
      message('single', `got ${count}`, `expected exactly one element, got ${count}`),
    )
  }
  const step = (value: T, seen: T[]): undefined =>
    void (seen.length ? reject('more') : seen.push(value))
  return folding<T, T[], T>('single', {
    init: () => [],
    step,
    combine: (into, from) => from.forEach((value) => step(value, into)),
    finish: (seen) => (seen.length ? seen[0] : reject('none')),
  })
}
