// Makes Dates of the same kind as the user's, since a subclass may carry a time zone.
import { isDate } from '../../../core/keys/equality.js'
import type { Point } from './histogram.js'

function subclassLike(sample: Date, time: number): Date {
  // This is how date-fns asks a Date for another of its kind.
  const construct: unknown = Reflect.get(sample, Symbol.for('constructDateFrom'))
  if (typeof construct === 'function') return construct.call(sample, time)
  // A Date among the fields holds the sample's own time, and must not be shared.
  const fields = Object.entries(sample).filter(([, value]) => !isDate(value))
  const date = new (sample.constructor as DateConstructor)(time)
  return Object.assign(date, Object.fromEntries(fields))
}

/** The point at `time`, of the same kind as `sample`. It is a plain Date if the class cannot make one. */
export function pointLike(sample: Point, time: number): Point {
  if (!isDate(sample)) return time
  try {
    const date = sample.constructor !== Date && subclassLike(sample, time)
    if (date && +date === time) return date
  } catch {
    // The constructor takes something other than a time.
  }
  return new Date(time)
}

/** An interval is given only copies of Dates, since it may change them. */
export const copyOf = (point: Point): Point => (isDate(point) ? pointLike(point, +point) : point)

/** The point that says most about its kind: the first of a Date subclass, else a Date, else a number. */
export function richest(points: (Point | undefined)[]): Point {
  const dates = points.filter(isDate)
  return dates.find(({ constructor }) => constructor !== Date) ?? dates[0] ?? 0
}
