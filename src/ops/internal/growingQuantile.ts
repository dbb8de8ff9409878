import { between, positionOf } from '../../collectors/internal/numbers/quantiles.js'

/** Adds to a binary heap, which has its least number first. */
function push(heap: number[], value: number): void {
  let at = heap.length
  for (let parent; at && heap[(parent = (at - 1) >> 1)] > value; at = parent)
    heap[at] = heap[parent]
  heap[at] = value
}

function pop(heap: number[]): number {
  const [least] = heap
  const last = heap.pop()!
  let at = 0
  for (let child; (child = 2 * at + 1) < heap.length; at = child) {
    if (child + 1 < heap.length && heap[child + 1] < heap[child]) child++
    if (heap[child] >= last) break
    heap[at] = heap[child]
  }
  if (heap.length) heap[at] = last
  return least
}

/** One quantile of a growing array, in O(log n) for each new number. */
export class GrowingQuantile {
  /** The numbers up to the quantile, negated so that the greatest is first. */
  private readonly lower: number[] = []
  private readonly upper: number[] = []
  private hasNaN = false

  constructor(private readonly p: number) {}

  of(values: number[]): number | undefined {
    const { lower, upper } = this
    for (let at = lower.length + upper.length; at < values.length && !this.hasNaN; at++) {
      if (Number.isNaN(values[at])) this.hasNaN = true
      else if (lower.length && values[at] < -lower[0]) push(lower, -values[at])
      else push(upper, values[at])
    }
    if (this.hasNaN) return NaN
    if (!values.length) return undefined
    const position = positionOf(values.length, this.p)
    const rank = Math.floor(position)
    while (lower.length > rank + 1) push(upper, -pop(lower))
    while (lower.length < rank + 1) push(lower, -pop(upper))
    return position === rank ? -lower[0] : between(-lower[0], upper[0], position - rank)
  }
}
