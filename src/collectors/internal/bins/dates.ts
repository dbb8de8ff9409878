// Makes Dates of the same kind as the user's, since a subclass may carry a time zone.
import { isDate } from '../../../core/equality/equality.js'
import type { Point } from './histogram.js'

const parentOf = (value: object): object => Object.getPrototypeOf(value)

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

/** Whether a point is of a Date subclass, which may carry a time zone. */
export const isZoned = (point: unknown): point is Date =>
  // The plain Date of another realm is not our `Date`, but its prototype is as close to the root.
  isDate(point) && !!parentOf(parentOf(parentOf(point)) ?? Object.prototype)

/** `point` in the time zone of `model`. A plain Date and a number are in the machine's. */
export function inZoneOf(model: Point, point: Point): Point {
  if (isZoned(model)) return pointLike(model, +point)
  return isZoned(point) ? new Date(+point) : point
}

/** The point that says most about its kind: the first of a Date subclass, else a Date, else a number. */
export function richest(points: (Point | undefined)[]): Point {
  return points.find(isZoned) ?? points.find(isDate) ?? 0
}
