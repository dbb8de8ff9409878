import { checkOthers } from '../core/checks/iterables.js'
import { junction } from '../core/sequence/junction.js'
import type { PumpOperation, Start } from '../core/sequence/operation.js'
import { operatorOf } from '../core/sequence/makeOperator.js'
import { Sequence } from '../core/sequence/sequence.js'
import type { Iterables, Operator } from '../core/types.js'

/** The operation of `concat` and `prepend`. */
interface Surround extends PumpOperation {
  before: Iterable<unknown>[]
  after: Iterable<unknown>[]
}

const emitEach: Start<unknown, unknown> = (_, emitAll) => ({
  step: (part) => emitAll(part as Iterable<unknown>),
})

/**
 * The parts in order. A part that is itself a concatenation is replaced by its own parts, so that
 * stacked `concat` calls do not recurse.
 */
function* leavesOf(parts: Iterable<unknown>[]): Generator<Iterable<unknown>> {
  const stack = parts.reverse()
  for (let part = stack.pop(); part !== undefined; part = stack.pop()) {
    const link = part instanceof Sequence ? part.link() : undefined
    if (link && 'after' in link.operation) {
      const { before, after } = link.operation as Surround
      for (const inner of [...before, link.source, ...after].reverse()) stack.push(inner)
    } else yield part
  }
}

function surround(
  name: string,
  before: Iterable<unknown>[],
  after: Iterable<unknown>[],
): Operator<unknown, unknown> {
  checkOthers(name, [...before, ...after])
  const operation: Surround = {
    before,
    after,
    open: (source, next, state, pace) =>
      junction(emitEach, leavesOf([...before, source, ...after]), next, state, pace),
    start(emit, emitAll) {
      before.some((part) => emitAll(part))
      return { step: emit, end: () => after.some((part) => emitAll(part)) }
    },
  }
  return operatorOf(name, operation)
}

/**
 * The source, and then each of `others`. An iterable is opened only when its turn comes.
 *
 * @keywords append, add to end, combine lists, merge arrays, stack rows, bind rows, combine two
 *   arrays
 * @example
 * pipe([1], concat([2], new Set([3])), toArray()) // => [1, 2, 3]
 */
export function concat<T, U extends unknown[]>(
  ...others: Iterables<U>
): Operator<T, T | U[number]> {
  return surround('concat', [], others)
}

/**
 * Each of `others`, and then the source.
 *
 * @keywords add to start, insert at front, unshift
 * @example
 * pipe([3], prepend([1], [2]), toArray()) // => [1, 2, 3]
 */
export function prepend<T, U extends unknown[]>(
  ...others: Iterables<U>
): Operator<T, T | U[number]> {
  return surround('prepend', others, [])
}
