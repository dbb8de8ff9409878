import { checkCall } from '../core/arguments/calls.js'
import { checkIterable } from '../core/checks/iterables.js'
import { checkNumber } from '../core/checks/values.js'
import { opaque } from '../core/sequence/opaque.js'
import { type Closable, closeAll } from '../core/sequence/scope.js'
import { reader } from '../core/sequence/syncReader.js'
import { type Cell, sharedPass } from './internal/sharedPass.js'

/** A tuple of `N` iterables, or an array if `N` is not a small literal. */
export type Branches<T, N extends number, Made extends unknown[] = []> = number extends N
  ? Iterable<T>[]
  : Made['length'] extends N
    ? Made
    : Made['length'] extends 20
      ? Iterable<T>[]
      : Branches<T, N, [...Made, Iterable<T>]>

function branch<T>(
  position: Cell<T> | undefined,
  after: (cell: Cell<T>) => Cell<T> | undefined,
  leave: () => void,
): IterableIterator<T> {
  // Not a generator, which would not notice a `return` before its first `next`.
  const iterator: IterableIterator<T> = opaque<IterableIterator<T>>({
    [Symbol.iterator]: () => iterator,
    next() {
      const from = position
      position = undefined
      position = from && after(from)
      return position ? { done: false, value: position.value! } : { done: true, value: undefined }
    },
    return(value) {
      if (position) {
        position = undefined
        leave()
      }
      return { done: true, value }
    },
    throw(error) {
      // It throws `error`, whatever closing does.
      return closeAll([iterator as Closable], [error]) as never
    },
  })
  return iterator
}

/**
 * Splits one pass over the source into `count` iterables, each of which can be read once. It holds
 * the elements that the fastest reader has read and the slowest has not. The source is closed when
 * the last of them is.
 *
 * @param count How many iterables to make. It defaults to 2.
 * @keywords duplicate stream, fork, split iterator, two readers
 * @example
 * const [left, right] = pipe([1, 2, 3].values(), tee())
 * pipe(left, zip(drop(1)(right)), toArray()) // => [[1, 2], [2, 3]]
 */
export function tee<T>(): (source: Iterable<T>) => [Iterable<T>, Iterable<T>]
export function tee<T, N extends number>(count: N): (source: Iterable<T>) => Branches<T, N>
export function tee<T>(count = 2): (source: Iterable<T>) => Iterable<T>[] {
  checkCall('tee', arguments, 1)
  checkNumber(
    'tee',
    'count',
    count,
    Number.isInteger(count) && count >= 0,
    'a non-negative integer',
  )
  return (source) => {
    checkIterable('tee', 'source', source)
    const iterator = reader(source)
    const after = sharedPass(iterator)
    let open = count
    const leave = (): void => void (--open || iterator.return())
    // No closure here may capture the start, or it would keep every element alive.
    const start: Cell<T> = {}
    const branches: Iterable<T>[] = []
    while (branches.length < count) branches.push(branch(start, after, leave))
    return branches
  }
}
