import { fail } from '../../../core/checks/fail.js'
import { hasMethod, tagOf } from '../../../core/checks/kinds.js'
import { axisOfEdges } from './edgesAxis.js'
import type { Axis, PendingAxis, Point } from './histogram.js'
import { axisOfInterval, type ByInterval } from './intervalAxis.js'
import type { Interval } from './intervals.js'
import { axisOfWidth, type ByWidth } from './widthAxis.js'

const isInterval = (bins: unknown): bins is Interval<Point> =>
  hasMethod(bins, 'floor') && hasMethod(bins, 'offset')

type Options = ByWidth<Point> & ByInterval<Interval<Point>, Point>

/** The axis for any form of `binning`'s second argument. */
export function axisOf(bins: unknown): Axis | PendingAxis {
  if (isInterval(bins)) return axisOfInterval({ interval: bins })
  if (hasMethod(bins, Symbol.iterator)) return axisOfEdges(bins as Iterable<Point>)
  if (tagOf(bins) !== 'Object')
    fail('binning', 'bins', 'bins, if not edges, must be an object', bins)
  const options = bins as Options
  if (options.width !== undefined || options.interval === undefined) return axisOfWidth(options)
  if (!isInterval(options.interval))
    fail('binning', 'interval', 'interval must have floor and offset methods', options.interval)
  return axisOfInterval(options)
}
