import { warnOfEmptyBins, widenSpan } from '../../../core/warnings/strayValues.js'
import { EXPLAINS } from '../../../core/checks/wording.js'
import { isDate } from '../../../core/equality/equality.js'
import { checkPadding } from '../groups/padding.js'
import { inZoneOf, isZoned, pointLike, richest } from './dates.js'
import { type Axis, type Histogram, type Point, positionOf, stateOfBin } from './histogram.js'
import { edgeAfter, estimateBins, type Interval, rejectStep, startOf } from './intervals.js'
import { isLeftOut, type Limits, numericLimits } from './limits.js'
import { hasLostZone, type NextEdge, nextInLostZone, noteBin } from './zonedBins.js'

export interface ByInterval<I, E> extends Limits<E> {
  /** Anything with `floor` and `offset`, such as d3-time's `timeDay`. */
  interval: I
}

/** Walking this many bins takes long enough that an estimate should come first. */
const MANY_BINS = 100_000

/** The edges of the bins from the first of `starts` to the last, and on to `end`. `starts` ascend. */
function edgesOf(
  interval: Interval<Point>,
  starts: number[],
  end: number,
  pointAt: (time: number) => Point,
  nextEdge: NextEdge,
  onEstimate: (count: number) => void,
): number[] {
  const last = Math.max(starts[starts.length - 1], end)
  const edges = [starts[0]]
  for (let edge = starts[0], reached = 0; reached < starts.length || edge < end;) {
    if (edge === starts[reached]) reached++
    const next = nextEdge(edge, starts[reached])
    if (next > starts[reached]) rejectStep(pointAt(edge), pointAt(next))
    if (edges.length === 1 && (last - edge) / (next - edge) > MANY_BINS) {
      const estimate = estimateBins(interval, pointAt(edge), pointAt(last))
      if (EXPLAINS) onEstimate(estimate)
      checkPadding('binning', 'bins', Math.floor(estimate))
    }
    checkPadding('binning', 'bins', edges.push(next) - 1)
    edge = next
  }
  return edges
}

/** The bins of an interval. A bin is known by its start. All are in the time zone of the first value. */
export function axisOfInterval(options: ByInterval<Interval<Point>, Point>): Axis {
  const { interval } = options
  const { from, to } = numericLimits(options)

  /** The first zoned value also notes the first and the last bin of a fixed axis. */
  function noteWithLimits(histogram: Histogram, point: Date): void {
    const limits = histogram.noted ? [] : [from, to === undefined ? to : to - 1]
    for (const time of [...limits, +point])
      if (time !== undefined) noteBin(interval, histogram, pointLike(point, time))
  }

  return {
    binOf(value, histogram) {
      if (isLeftOut(positionOf(value), from, to)) return undefined
      const model = histogram.sample?.value ?? (value as Point)
      const point = inZoneOf(model, value as Point)
      const start = startOf(interval, point, (time) => !!stateOfBin(histogram, time))
      histogram.sample ??= { value: model, start }
      if (isZoned(point) && !histogram.noted?.has(+start)) noteWithLimits(histogram, point)
      if (EXPLAINS) widenSpan(histogram, +point)
      return +start
    },
    binsOf(histogram, resultOf) {
      const occupied = [...histogram.states.keys()]
      if (!occupied.length && (from === undefined || to === undefined)) return []
      const { sample, noted } = histogram
      const limit = options.from ?? undefined
      const first =
        limit === undefined ? [] : [startOf(interval, inZoneOf(sample?.value ?? limit, limit))]
      // The result has Dates like those that the interval gives, which gets Dates like the user's.
      const given = richest([sample?.start, ...first])
      const stepModel = isDate(given) ? richest([given, sample?.value ?? limit]) : given
      const pointAt = (time: number): Point => pointLike(stepModel, time)
      const lost = noted && hasLostZone(interval, noted, pointAt) ? noted : undefined
      const known = [...(lost?.keys() ?? first.map(Number)), ...occupied]
      const starts = [...new Set(known)].sort((a, b) => a - b)
      // A zoned `from` lends its class to the result, if it agrees on where the first bin starts.
      const ownFirst = isZoned(limit) ? startOf(interval, limit) : undefined
      const edgeModel = ownFirst && +ownFirst === starts[0] ? richest([given, ownFirst]) : given
      const nextEdge: NextEdge = lost
        ? nextInLostZone(interval, lost, pointAt)
        : (edge) => +edgeAfter(interval, pointAt(edge))
      const onEstimate = (count: number): void => warnOfEmptyBins(histogram, count, from, to)
      const edges = edgesOf(interval, starts, to ?? -Infinity, pointAt, nextEdge, onEstimate)
      return edges.slice(1).map((end, at) => ({
        from: pointLike(edgeModel, edges[at]),
        to: pointLike(edgeModel, lost?.get(edges[at])?.end ?? end),
        value: resultOf(edges[at]),
      }))
    },
  }
}
