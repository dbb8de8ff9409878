import { checkNoSurplus } from '../core/arguments/calls.js'
import { fail } from '../core/checks/fail.js'
import { checkOthers } from '../core/checks/iterables.js'
import { zeroOrMore } from '../core/sequence/makeOperator.js'
import type { Scope } from '../core/sequence/scope.js'
import { scopedReader } from '../core/sequence/syncReader.js'
import type { Comparable, Orderable, Comparator, Operator, Output } from '../core/types.js'
import { checkOrdered } from '../order/internal/natural.js'
import { orderOf } from '../order/internal/orderOf.js'

/** One of the others: its next element, and its place in the list, which settles ties. */
interface Head<T> {
  value: T
  rank: number
  rest: Iterator<T>
}

/** Restores a binary heap, with the least head on top, after the one at `start` has changed. */
function sink<T>(heap: Head<T>[], start: number, compare: Comparator<T>): void {
  const before = (a: Head<T>, b: Head<T>): boolean =>
    (compare(a.value, b.value) || a.rank - b.rank) < 0
  for (let parent = start, child; (child = 2 * parent + 1) < heap.length; parent = child) {
    if (child + 1 < heap.length && before(heap[child + 1], heap[child])) child++
    const head = heap[child]
    if (!before(head, heap[parent])) return
    heap[child] = heap[parent]
    heap[parent] = head
  }
}

function openHeap<T>(others: Iterable<T>[], compare: Comparator<T>, scope: Scope): Head<T>[] {
  const heap: Head<T>[] = []
  for (const other of others) {
    const rest = scopedReader(other, scope)
    const next = rest.next()
    if (!next.done) heap.push({ value: next.value, rank: heap.length, rest })
  }
  for (let index = heap.length >> 1; index >= 0; index--) sink(heap, index, compare)
  return heap
}

function* popWhile<T>(
  heap: Head<T>[],
  compare: Comparator<T>,
  wanted: (value: T) => boolean,
): Generator<T> {
  while (heap.length && wanted(heap[0].value)) {
    yield heap[0].value
    const next = heap[0].rest.next()
    if (!next.done) heap[0].value = next.value
    else if (heap.length > 1) heap[0] = heap.pop()!
    else heap.pop()
    sink(heap, 0, compare)
  }
}

/**
 * Merges a sorted source with an array of other sorted iterables, lazily. Among equal elements, the
 * source's come first, and then those of `others` in order. It holds one element of each iterable,
 * and does not check that they are sorted. With k iterables, each element takes O(log k) time.
 *
 * @param others An array of other sources, each already sorted.
 * @param order A comparator, `(a, b) => number`. It defaults to the natural order.
 * @keywords merge sorted lists, k way merge, interleave in order
 * @example
 * pipe([1, 4], mergeSorted([[2, 5], [3]]), toArray()) // => [1, 2, 3, 4, 5]
 */
export function mergeSorted<T extends Orderable = Comparable, U extends Orderable = T>(
  others: readonly Iterable<U>[],
): Operator<T, T | U>
export function mergeSorted<T, U = T, _ = unknown>(
  others: readonly Iterable<U>[],
  order: Comparator<Output<T | U, _>>,
): Operator<T, T | U>
export function mergeSorted<T>(
  others: readonly Iterable<T>[],
  order?: Comparator<T>,
): Operator<T, T> {
  checkNoSurplus('mergeSorted', arguments, 2)
  if (!Array.isArray(others))
    fail('mergeSorted', 'others', 'others must be an array of iterables', others)
  const inputs: Iterable<T>[] = [...others]
  checkOthers('mergeSorted', inputs)
  const compare = orderOf('mergeSorted', order)
  const check = (value: T): void => (order ? undefined : checkOrdered('mergeSorted', value))
  return zeroOrMore('mergeSorted', (emit, emitAll, scope) => {
    let heap: Head<T>[] | undefined
    const emitWhile = (wanted: (value: T) => boolean): ReturnType<typeof emitAll> =>
      emitAll(popWhile((heap ??= openHeap(inputs, compare, scope)), compare, wanted))
    return {
      step(value) {
        check(value)
        return emitWhile((other) => compare(other, value) < 0) || emit(value)
      },
      end: () =>
        emitWhile((other) => {
          check(other)
          return true
        }),
    }
  })
}
