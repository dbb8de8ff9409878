// Bins over Dates that carry a time zone. A shard that has been cloned has lost the zone, and two
// shards may be in different zones. So a shard notes where its bins end while it still can, and the
// empty bins are fitted between those.
import type { Histogram, Point } from './histogram.js'
import { edgeAfter, type Interval, startOf } from './intervals.js'

/** Notes the end of the bin that starts at `start`. */
export function noteEnd(interval: Interval<Point>, histogram: Histogram, start: Point): void {
  const ends = (histogram.ends ??= new Map())
  if (!ends.has(+start)) ends.set(+start, +edgeAfter(interval, start))
}

/** Gives the edge after `edge`. `upcoming` is the next start that the walk must meet, if there is one. */
export type NextEdge = (edge: number, upcoming: number | undefined) => number

/** Walks bins of which some have noted `ends`. `pointAt` makes a Date that may be in another zone. */
export function nextZonedEdge(
  interval: Interval<Point>,
  ends: Map<number, number>,
  pointAt: (time: number) => Point,
): NextEdge {
  const after = (edge: number): number => +edgeAfter(interval, pointAt(edge))
  /** How far `edge` is from the nearest edge in the zone of `pointAt`. */
  function shiftOf(edge: number): number {
    const start = +startOf(interval, pointAt(edge))
    if (start === edge) return 0
    const end = after(start)
    return edge - (edge - start < end - edge ? start : end)
  }
  function estimate(edge: number): number {
    const shift = shiftOf(edge)
    return after(edge - shift) + shift
  }
  return (edge, upcoming = Infinity) => {
    const next = ends.get(edge) ?? estimate(edge)
    const slack = ends.has(edge) ? 0 : (next - edge) / 2
    const isNearMiss = next !== upcoming && next + slack > upcoming
    return isNearMiss && (shiftOf(edge) || shiftOf(upcoming)) ? upcoming : next
  }
}
