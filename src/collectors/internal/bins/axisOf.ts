import { fail } from '../../../core/checks/fail.js'
import { hasMethod, tagOf } from '../../../core/checks/kinds.js'
import { warnOfIgnoredBins, warnOfIgnoredLimits } from '../../../core/warnings/ignoredOptions.js'
import { EXPLAINS } from '../../../core/checks/wording.js'
import { axisOfCount, type ByCount } from './countAxis.js'
import { axisOfEdges } from './edgesAxis.js'
import type { Axis, PendingAxis, Point } from './histogram.js'
import { axisOfInterval, type ByInterval } from './intervalAxis.js'
import type { Interval } from './intervals.js'
import { axisOfWidth, type ByWidth } from './widthAxis.js'

const isInterval = (bins: unknown): bins is Interval<Point> =>
  hasMethod(bins, 'floor') && hasMethod(bins, 'offset')

type Options = ByWidth<Point> & ByCount & ByInterval<Interval<Point>, Point>

/* @__NO_SIDE_EFFECTS__ */
function wayToBins(bins: unknown): string | undefined {
  return typeof bins === 'number' ? `write { count: ${bins} } or { width: ${bins} }` : undefined
}

/** The axis for any form of `binning`'s second argument. */
export function axisOf(bins: unknown): Axis | PendingAxis {
  if (isInterval(bins)) {
    if (EXPLAINS) warnOfIgnoredLimits(bins)
    return axisOfInterval({ interval: bins })
  }
  if (hasMethod(bins, Symbol.iterator)) return axisOfEdges(bins as Iterable<Point>)
  if (tagOf(bins) !== 'Object') {
    fail('binning', 'bins', 'bins, if not edges, must be an object', bins, wayToBins(bins))
  }
  const options = bins as Options
  if (EXPLAINS) warnOfIgnoredBins(options)
  if (options.width !== undefined) return axisOfWidth(options)
  if (options.count !== undefined) return axisOfCount(options)
  if (options.interval === undefined) {
    if ('width' in options) return axisOfWidth(options)
    fail('binning', 'bins', 'bins must have a width, a count or an interval', bins)
  }
  if (!isInterval(options.interval))
    fail('binning', 'interval', 'interval must have floor and offset methods', options.interval)
  return axisOfInterval(options)
}
