// Bins over Dates that carry a time zone. A shard that has been cloned has lost the zone, and two
// shards may be in different zones. So a shard notes where its bins end while it still can, and the
// empty bins are fitted between those.
import { pointLike, richest } from './dates.js'
import type { Histogram, NotedBins, Point } from './histogram.js'
import { edgeAfter, type Interval, startOf } from './intervals.js'

/** Notes the bin that holds `point`. */
export function noteBin(interval: Interval<Point>, histogram: Histogram, point: Point): void {
  const start = startOf(interval, point)
  const end = edgeAfter(interval, richest([start, pointLike(point, +start)]))
  ;(histogram.noted ??= new Map()).set(+start, { end: +end, inside: +point })
}

/** Whether the Dates from `pointAt` lead to other bins than those that were noted. */
export const hasLostZone = (
  interval: Interval<Point>,
  noted: NotedBins,
  pointAt: (time: number) => Point,
): boolean =>
  [...noted].some(
    ([start, { end, inside }]) =>
      +startOf(interval, pointAt(inside)) !== start || +edgeAfter(interval, pointAt(start)) !== end,
  )

/** Gives the edge after `edge`. `upcoming` is the next start that the walk must meet, if there is one. */
export type NextEdge = (edge: number, upcoming: number | undefined) => number

/** Walks the bins of a zone that has been lost. `pointAt` makes a Date in another zone. */
export function nextInLostZone(
  interval: Interval<Point>,
  noted: NotedBins,
  pointAt: (time: number) => Point,
): NextEdge {
  const after = (edge: number): number => +edgeAfter(interval, pointAt(edge))
  /** Steps from the nearest edge of the other zone, and keeps the distance to that edge. */
  function estimate(edge: number): number {
    const start = +startOf(interval, pointAt(edge))
    const end = after(start)
    return edge - start < end - edge ? edge + (end - start) : edge + (after(end) - end)
  }
  return (edge, upcoming = Infinity) => {
    const end = noted.get(edge)?.end
    if (end !== undefined) return Math.min(end, upcoming)
    const next = estimate(edge)
    // A clock change must not leave a sliver of a bin before the next known one.
    return upcoming - next < (next - edge) / 2 ? upcoming : next
  }
}
