import { fail, message, outOfRange } from '../../../core/checks/fail.js'
import { checkNumber } from '../../../core/checks/values.js'
import { isDate, showKey } from '../../../core/keys/equality.js'
import { decimalScale } from '../numbers/decimals.js'
import { wayToPosition } from '../numbers/counted.js'
import { listOf } from '../groups/listOf.js'

/** How numbers map to numbered bins. */
export interface Axis {
  /** The bin of a number, or `undefined` if it is outside all. */
  indexOf: (number: number) => number | undefined
  /** Where a bin starts. */
  edge: (index: number) => number | Date
  /** The number of bins, if they do not depend on the data. */
  count: number | undefined
}

/** A Date as its time. Anything but a Date or a number is a `TypeError`. */
export function numberOf(label: string, value: unknown): number {
  if (typeof value === 'number') return value
  return isDate(value)
    ? +value
    : fail(
        'binning',
        label,
        `${label} must be a number or a Date`,
        value,
        wayToPosition('binning', value),
      )
}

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
  function indexOf(number: number): number | undefined {
    if (number < numbers[0] || number > numbers[count]) return undefined
    let low = 0
    for (let high = count - 1; low < high;) {
      const middle = (low + high + 1) >> 1
      if (numbers[middle] <= number) low = middle
      else high = middle - 1
    }
    return low
  }
  return { indexOf, edge: (index) => edges[index], count }
}

/** Up to this many widths from zero, the rounding error of a division is far below `SAFE_MARGIN`. */
const MOST_SAFE_WIDTHS = 1e10
/** A value at least this share of a width away from both edges cannot be rounded into another bin. */
const SAFE_MARGIN = 0.001

export function axisOfWidth(width: number, start: number | Date = 0): Axis {
  const origin = numberOf('origin', start)
  checkNumber(
    'binning',
    'width',
    width,
    Number.isFinite(width) && width > 0,
    'a positive, finite number',
  )
  checkNumber('binning', 'origin', origin, Number.isFinite(origin), 'finite')
  // Counting in whole decimal units makes the third edge of 0.1 exactly 0.3.
  const scale = decimalScale([origin, width])
  const [first, step] = [origin, width].map((number) =>
    scale > 1 ? Math.round(number * scale) : number,
  )
  const edge = (index: number): number => (first + index * step) / scale
  const safeUpTo = width * MOST_SAFE_WIDTHS - Math.abs(origin)
  function indexOf(number: number): number {
    const exact = (number - origin) / width
    const guess = Math.floor(exact)
    const fraction = exact - guess
    if (Math.abs(number) < safeUpTo && fraction > SAFE_MARGIN && fraction < 1 - SAFE_MARGIN)
      return guess
    // Near an edge the division may be off by one bin, so the number is compared with the edges themselves.
    const index = number < edge(guess) ? guess - 1 : number < edge(guess + 1) ? guess : guess + 1
    const isInside = index === guess || (edge(index) <= number && number < edge(index + 1))
    if (!isInside || !Number.isSafeInteger(index)) {
      outOfRange(
        'binning',
        'value',
        `a value must be near enough the origin for bins of width ${width}`,
        number,
      )
    }
    return index
  }
  return { indexOf, edge, count: undefined }
}
