import { outOfRange } from '../../../core/checks/fail.js'
import { checkNumber } from '../../../core/checks/values.js'
import { isDate } from '../../../core/equality/equality.js'
import { checkPadding } from '../groups/padding.js'
import { decimalScale } from '../numbers/decimals.js'
import { gridOf } from './grid.js'
import {
  type Axis,
  type Bin,
  type Histogram,
  numberOf,
  type Point,
  positionOf,
} from './histogram.js'
import { isLeftOut, type Limits, numericLimits } from './limits.js'

export interface ByWidth<E> extends Limits<E> {
  /** The width of each bin, in milliseconds for Dates. */
  width: number
  /** A point where a bin starts. It defaults to `from`, or else to 0. */
  origin?: E | undefined
}

function widen(histogram: Histogram, bin: number, value: unknown): void {
  histogram.low = Math.min(histogram.low, bin)
  histogram.high = Math.max(histogram.high, bin)
  histogram.hasDates ||= isDate(value)
  checkPadding('binning', 'bins', histogram.high - histogram.low + 1)
}

/** Bins of equal width. Bin 0 starts at the origin. */
export function axisOfWidth(options: ByWidth<Point>): Axis {
  const { from, to } = numericLimits(options)
  const { width, origin: start = from ?? 0 } = options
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
  const inUnits = (number: number): number => (scale > 1 ? Math.round(number * scale) : number)
  const [first, step] = [inUnits(origin), inUnits(width)]
  const edge = (bin: number): number => (first + bin * step) / scale

  /** Near an edge the division may be off by one bin, so the position is compared with the edges themselves. */
  function binAt(position: number): number {
    const guess = Math.floor((position - origin) / width)
    const bin = position < edge(guess) ? guess - 1 : position < edge(guess + 1) ? guess : guess + 1
    const isInside = bin === guess || (edge(bin) <= position && position < edge(bin + 1))
    if (!isInside || !Number.isSafeInteger(bin))
      outOfRange(
        'binning',
        'value',
        `a value must be near enough the origin for bins of width ${width}`,
        position,
      )
    return bin
  }

  const firstBin = from === undefined ? undefined : binAt(from)
  const lastBin = to === undefined ? undefined : binAt(to) - (edge(binAt(to)) === to ? 1 : 0)
  if (firstBin !== undefined && lastBin !== undefined)
    checkPadding('binning', 'bins', lastBin - firstBin + 1)
  const hasDateLimit = isDate(options.from) || isDate(options.to)

  return {
    grid: gridOf(origin, width, from, to),
    binOf(value, histogram) {
      const position = positionOf(value)
      if (isLeftOut(position, from, to)) return undefined
      const bin = binAt(position)
      if (bin < histogram.low || bin > histogram.high) widen(histogram, bin, value)
      return bin
    },
    binsOf<R>(histogram: Histogram, resultOf: (bin: number) => R) {
      const low = firstBin ?? histogram.low
      const high = lastBin ?? histogram.high
      checkPadding('binning', 'bins', high - low + 1)
      const edgeAt = (bin: number): Point =>
        hasDateLimit || histogram.hasDates ? new Date(edge(bin)) : edge(bin)
      const bins: Bin<Point, R>[] = []
      for (let bin = low; bin <= high; bin++)
        bins.push({ from: edgeAt(bin), to: edgeAt(bin + 1), value: resultOf(bin) })
      return bins
    },
  }
}
