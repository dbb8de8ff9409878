import { message, outOfRange } from '../../../core/checks/fail.js'
import { isDate, showKey } from '../../../core/equality/equality.js'
import { copyOf, pointLike } from './dates.js'
import { numberOf, type Point } from './histogram.js'

/** Bins of any length, such as d3-time's `timeMonth`. `E` is the type of an edge. */
export interface Interval<V, E = V> {
  /** The start of the bin that holds a value. */
  floor(value: V): E
  /** A point in the bin that comes `step` bins later. `step` is always 1. */
  offset(edge: E, step: number): E
}

const HOUR_IN_SECONDS = 3600
const HOUR_IN_MILLISECONDS = 3_600_000

/**
 * When clocks go back from 01:00 to 00:00, midnight occurs twice, and a date library may give either
 * as the start of the day. If `edge` is the second midnight, this gives the first, and else `edge`.
 * The second is known by the "bin" before it, which lasts an hour or two although a step takes a day.
 */
function firstMidnight(interval: Interval<Point>, edge: Point): Point {
  // In every time zone, midnight is a whole number of quarter hours after the epoch.
  const mayBeMidnight = (hour: number): boolean => +edge % (hour / 4) === 0
  if (!+edge || !mayBeMidnight(isDate(edge) ? HOUR_IN_MILLISECONDS : HOUR_IN_SECONDS)) return edge
  try {
    const before = interval.floor(pointLike(edge, +edge - 1))
    const gap = +edge - +before
    const isSameDay = (hour: number): boolean =>
      mayBeMidnight(hour) &&
      gap > 0 &&
      gap <= 3 * hour &&
      +interval.offset(copyOf(before), 1) - +before >= 20 * hour
    return isSameDay(HOUR_IN_MILLISECONDS) || (!isDate(edge) && isSameDay(HOUR_IN_SECONDS))
      ? before
      : edge
  } catch {
    // An interval over a table of periods may have nothing before its first edge.
    return edge
  }
}

/** The start of the bin that holds `point`. A start that `isKnown` has been checked before. */
export function startOf(
  interval: Interval<Point>,
  point: Point,
  isKnown?: (start: number) => boolean,
): Point {
  const edge = interval.floor(copyOf(point))
  if (!Number.isFinite(numberOf('an edge', edge)))
    outOfRange('binning', 'interval', "the interval's floor must be finite", +edge)
  return isKnown?.(+edge) ? edge : firstMidnight(interval, edge)
}

export function rejectStep(from: Point, to: Point): never {
  throw RangeError(
    message(
      'binning',
      'bad interval',
      `the interval must advance by one bin, got ${showKey(to)} after ${showKey(from)}`,
    ),
  )
}

/** Whether a step from `edge` to `later` falls short of the next bin only by a rounding error. */
function isRoundedDown(interval: Interval<Point>, edge: number, later: number): boolean {
  const isExact = Number.isInteger(edge) && Number.isInteger(later)
  return !isExact && +startOf(interval, later + (later - edge) / 1e6) > edge
}

/** The start of the bin after the one that starts at `edge`. */
export function edgeAfter(interval: Interval<Point>, edge: Point): Point {
  const later = interval.offset(copyOf(edge), 1)
  // Where clocks change, a day later is not the start of a day.
  let next = startOf(interval, later)
  // Adding 24 hours does not get out of a day of 25 hours, but a second step does. After a rounding
  // error, a second step could skip a bin.
  if (+next === +edge && !isRoundedDown(interval, +edge, +later))
    next = startOf(interval, interval.offset(copyOf(later), 1))
  return +next > +edge ? next : rejectStep(edge, next)
}

const SAMPLES = 16

/**
 * About how many bins lie between two points, erring on the low side. Bins may differ in length, as
 * on a log scale, so this samples them across the span and goes by the longest.
 */
export function estimateBins(interval: Interval<Point>, low: Point, high: Point): number {
  const span = +high - +low
  let longest = 0
  for (let sample = 0; sample <= SAMPLES; sample++) {
    const start = startOf(interval, pointLike(low, +low + (span * sample) / SAMPLES))
    longest = Math.max(longest, +edgeAfter(interval, start) - +start)
  }
  return span / longest
}
