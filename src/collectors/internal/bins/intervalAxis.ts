import { warn } from '../../../core/checks/warn.js'
import { EXPLAINS } from '../../../core/checks/wording.js'
import { isDate, showKey } from '../../../core/keys/equality.js'
import { checkPadding } from '../groups/padding.js'
import { pointLike, richest } from './dates.js'
import { type Axis, type Histogram, type Point, positionOf, stateOfBin } from './histogram.js'
import { edgeAfter, estimateBins, type Interval, rejectStep, startOf } from './intervals.js'
import { isLeftOut, type Limits, numericLimits } from './limits.js'

export interface ByInterval<I, E> extends Limits<E> {
  interval: I
}

/** Walking this many bins takes long enough that an estimate should come first. */
const MANY_BINS = 100_000

/** If less than this share of many bins is occupied, one stray value is the likely cause. */
const FEW = 0.05

function warnOfEmptyBins({ low, high, sample }: Histogram): void {
  // A warning shows no value of the user's, except a date.
  const span = isDate(sample?.start)
    ? ` The values run from ${showKey(new Date(low))} to ${showKey(new Date(high))}.`
    : ''
  warn(
    'binning',
    'this makes over 100,000 bins, nearly all empty. To leave out a placeholder value, write { interval, from, to }.',
    span,
  )
}

/** The edges of the bins from the first of `starts` to the last, and on to `end`. `starts` ascend. */
function edgesOf(
  interval: Interval<Point>,
  starts: number[],
  end: number,
  pointAt: (time: number) => Point,
  warnOfEstimate: (count: number) => void,
): number[] {
  const last = Math.max(starts[starts.length - 1], end)
  const edges = [starts[0]]
  for (let edge = starts[0], reached = 0; reached < starts.length || edge < end;) {
    if (edge === starts[reached]) reached++
    const next = +edgeAfter(interval, pointAt(edge))
    if (next > starts[reached]) rejectStep(pointAt(edge), pointAt(next))
    if (edges.length === 1 && (last - edge) / (next - edge) > MANY_BINS)
      checkPadding(
        'binning',
        'bins',
        estimateBins(interval, pointAt(edge), pointAt(last), warnOfEstimate),
      )
    checkPadding('binning', 'bins', edges.push(next) - 1)
    edge = next
  }
  return edges
}

/** The bins of an interval. A bin is known by its start. */
export function axisOfInterval(options: ByInterval<Interval<Point>, Point>): Axis {
  const { interval } = options
  const { from, to } = numericLimits(options)
  return {
    binOf(value, histogram) {
      if (isLeftOut(positionOf(value), from, to)) return undefined
      const start = startOf(interval, value as Point, (time) => !!stateOfBin(histogram, time))
      histogram.sample ??= { value: value as Point, start }
      if (EXPLAINS) {
        histogram.low = Math.min(histogram.low, +(value as Point))
        histogram.high = Math.max(histogram.high, +(value as Point))
      }
      return +start
    },
    binsOf(histogram, resultOf) {
      const occupied = [...histogram.states.keys()]
      if (!occupied.length && (from === undefined || to === undefined)) return []
      const { sample } = histogram
      const limit = options.from ?? undefined
      // The interval gets Dates like the user's, and the result has Dates like those that it gives.
      const model = richest([sample?.start, sample?.value, limit])
      const first =
        limit === undefined
          ? []
          : [startOf(interval, isDate(limit) ? pointLike(model, from!) : limit)]
      const edgeModel = richest([sample?.start, ...first])
      const starts = [...new Set([...first.map(Number), ...occupied])].sort((a, b) => a - b)
      const stepModel = isDate(edgeModel) ? richest([edgeModel, model]) : edgeModel
      const pointAt = (time: number): Point => pointLike(stepModel, time)
      const edges = edgesOf(interval, starts, to ?? -Infinity, pointAt, (count) => {
        const isFixed = from !== undefined && to !== undefined
        if (!isFixed && count > MANY_BINS && occupied.length < count * FEW)
          warnOfEmptyBins(histogram)
      })
      return edges.slice(1).map((end, at) => ({
        from: pointLike(edgeModel, edges[at]),
        to: pointLike(edgeModel, end),
        value: resultOf(edges[at]),
      }))
    },
  }
}
