import { checkOthers } from '../core/checks/iterables.js'
import type { Stop } from '../core/sequence/feed.js'
import { stagedSequence } from '../core/sequence/staged.js'
import { tagged } from '../core/sequence/tagged.js'
import type { Iterables, Operator } from '../core/types.js'

/** Iterables in order. It nests, so that joining two takes constant time. */
interface Rope {
  $parts: readonly Part[]
}
type Part = Rope | Iterable<unknown>

function emitRope(rope: Part, emitAll: (values: Iterable<unknown>) => Stop): void {
  const stack = [rope]
  while (stack.length) {
    const part = stack.pop()!
    const parts = (part as Partial<Rope>).$parts
    if (parts) for (let index = parts.length - 1; index >= 0; index--) stack.push(parts[index])
    else if (emitAll(part as Iterable<unknown>)) return
  }
}

/** Stacked calls extend the ropes around one source, so their number costs no stack depth. */
function surround(
  name: string,
  front: Iterable<unknown>[],
  back: Iterable<unknown>[],
): Operator<unknown, unknown> {
  checkOthers(name, [...front, ...back])
  return tagged(name, null, (source) => {
    const [innerBefore, middle, innerAfter] = (source as Partial<Rope>).$parts ?? [[], source, []]
    const before = { $parts: [...front, innerBefore] }
    const after = { $parts: [innerAfter, ...back] }
    const sequence = stagedSequence(middle as Iterable<unknown>, (emit, emitAll) => {
      emitRope(before, emitAll)
      return { step: emit, end: () => emitRope(after, emitAll) }
    })
    return { ...sequence, $parts: [before, middle, after] }
  })
}

/**
 * The source, and then each of `others`. An iterable is opened only when its turn comes.
 *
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
 * @example
 * pipe([3], prepend([1], [2]), toArray()) // => [1, 2, 3]
 */
export function prepend<T, U extends unknown[]>(
  ...others: Iterables<U>
): Operator<T, T | U[number]> {
  return surround('prepend', others, [])
}
