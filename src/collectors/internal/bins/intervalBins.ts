import type { Downstream, Fold } from '../../../core/fold/fold.js'
import { isDate } from '../../../core/keys/equality.js'
import { numberOf } from './axes.js'
import { grouper, type Groups } from '../groups/grouping.js'
import {
  edgeAfter,
  estimateBins,
  type Interval,
  type Point,
  rejectStep,
  startOf,
} from './intervals.js'
import { checkPadding, resultOrEmpty } from '../groups/padding.js'

/** Walking this many bins takes long enough that an estimate should come first. */
const MANY_BINS = 100_000

interface Histogram {
  /** By the start of each bin, as a number. */
  groups: Groups<number>
  hasDates: boolean
}

/** The fold of `binning` over an interval. */
export function intervalFold<T, R>(
  value: (element: T) => Point | null | undefined,
  interval: Interval<Point>,
  downstream: Downstream<T, R>,
): Fold<T, Histogram, { from: Point; to: Point; value: R }[]> {
  const { init, stateOf, stepGroup, combine, regroups } = grouper<T, number, R>(
    'binning',
    downstream,
  )

  /** The edges from the lowest occupied bin to the end of the highest. */
  function edgesOf(occupied: Map<number, object>, pointAt: (edge: number) => Point): number[] {
    const starts = [...occupied.keys()].sort((a, b) => a - b)
    const edges = starts.slice(0, 1)
    for (let reached = 0; reached < starts.length;) {
      const edge = edges[edges.length - 1]
      if (edge === starts[reached]) reached++
      const next = +edgeAfter(interval, pointAt(edge))
      if (next > starts[reached]) rejectStep(pointAt(edge), pointAt(next))
      const last = starts[starts.length - 1]
      if (edges.length === 1 && (last - edge) / (next - edge) > MANY_BINS)
        checkPadding('binning', 'bins', estimateBins(interval, pointAt(edge), pointAt(last)))
      checkPadding('binning', 'bins', edges.push(next) - 1)
    }
    return edges
  }

  return {
    init: (scope) => ({ groups: init(scope), hasDates: false }),
    step(element, histogram) {
      const position = value(element)
      if (position == null || Number.isNaN(numberOf('a value', position))) return
      const edge = startOf(interval, position, histogram.groups.states)
      histogram.hasDates ||= isDate(edge)
      stepGroup(element, stateOf(histogram.groups, +edge))
    },
    combine:
      combine &&
      ((into, from) => {
        into.hasDates ||= from.hasDates
        combine(into.groups, from.groups)
      }),
    regroups,
    finish({ groups, hasDates }) {
      const pointAt = (edge: number): Point => (hasDates ? new Date(edge) : edge)
      const edges = edgesOf(groups.states, pointAt)
      return edges.slice(1).map((end, at) => ({
        from: pointAt(edges[at]),
        to: pointAt(end),
        value: resultOrEmpty(downstream, groups, edges[at]),
      }))
    },
  }
}
