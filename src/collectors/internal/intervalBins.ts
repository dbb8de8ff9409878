import { message, outOfRange } from '../../core/checks/fail.js'
import type { Downstream, Fold } from '../../core/fold/fold.js'
import { isDate, showKey } from '../../core/keys/equality.js'
import { numberOf } from './bins.js'
import { grouper, type Groups } from './grouping.js'
import { checkPadding, resultOrEmpty } from './padding.js'

/** Bins of any length, such as d3-time's `timeMonth`. `E` is the type of an edge. */
export interface Interval<V, E = V> {
  /** The start of the bin that holds a value. */
  floor(value: V): E
  /** A point in the bin that comes `step` bins later. `step` is always 1. */
  offset(edge: E, step: number): E
}

type Point = number | Date

interface Histogram {
  /** By the start of each bin, as a number. */
  groups: Groups<number>
  hasDates: boolean
}

/** The fold of `binning` over an interval. That is given only copies of Dates, since it may change them. */
export function intervalFold<T, R>(
  value: (element: T) => Point | null | undefined,
  interval: Interval<Point>,
  downstream: Downstream<T, R>,
): Fold<T, Histogram, { from: Point; to: Point; value: R }[]> {
  const { init, stateOf, stepGroup, combine, regroups } = grouper<T, number, R>(
    'binning',
    downstream,
  )

  function floorOf(point: Point): Point {
    const edge = interval.floor(isDate(point) ? new Date(+point) : point)
    if (!Number.isFinite(numberOf('an edge', edge)))
      outOfRange('binning', 'interval', "the interval's floor must be finite", +edge)
    return edge
  }

  /** The edges from the lowest occupied bin to the end of the highest. */
  function edgesOf(occupied: Map<number, object>, pointAt: (edge: number) => Point): number[] {
    const starts = [...occupied.keys()].sort((a, b) => a - b)
    const edges = starts.slice(0, 1)
    for (let reached = 0; reached < starts.length;) {
      const edge = edges[edges.length - 1]
      if (edge === starts[reached]) reached++
      // Where clocks change at midnight, a day later is not the start of a day.
      const next = +floorOf(interval.offset(pointAt(edge), 1))
      if (next <= edge || next > starts[reached]) {
        const [from, to] = [pointAt(edge), pointAt(next)]
        throw RangeError(
          message(
            'binning',
            'bad interval',
            `the interval must advance by one bin, got ${showKey(to)} after ${showKey(from)}`,
          ),
        )
      }
      checkPadding('binning', 'bins', edges.push(next) - 1)
    }
    return edges
  }

  return {
    init: (scope) => ({ groups: init(scope), hasDates: false }),
    step(element, histogram) {
      const position = value(element)
      if (position == null || Number.isNaN(numberOf('a value', position))) return
      const edge = floorOf(position)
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
