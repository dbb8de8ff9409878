import { message, outOfRange } from '../../../core/checks/fail.js'
import { showKey } from '../../../core/equality/equality.js'
import { listOf } from '../groups/listOf.js'
import { type Axis, numberOf, positionOf } from './histogram.js'

/** Bins between listed edges, numbered from 0. The last one includes its upper edge. */
export function axisOfEdges(given: Iterable<number | Date>): Axis {
  const edges = listOf('binning', 'edges', given)
  const numbers = edges.map((edge) => numberOf('an edge', edge))
  const count = edges.length - 1
  if (count < 1) outOfRange('binning', 'edges', 'there must be at least two edges', edges.length)
  for (let at = 1; at <= count; at++) {
    if (!(numbers[at - 1] < numbers[at])) {
      throw RangeError(
        message(
          'binning',
          'bad edges',
          `edges must ascend, got ${showKey(edges[at])} after ${showKey(edges[at - 1])}`,
        ),
      )
    }
  }
  return {
    binOf(value) {
      const position = positionOf(value)
      if (!(position >= numbers[0] && position <= numbers[count])) return undefined
      let low = 0
      for (let high = count - 1; low < high;) {
        const middle = (low + high + 1) >> 1
        if (numbers[middle] <= position) low = middle
        else high = middle - 1
      }
      return low
    },
    binsOf: (_, resultOf) =>
      edges.slice(1).map((to, bin) => ({ from: edges[bin], to, value: resultOf(bin) })),
  }
}
