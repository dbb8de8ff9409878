import { fail } from '../../../core/checks/fail.js'
import { hasMethod, tagOf } from '../../../core/checks/kinds.js'
import { warnOfUnknownOptions } from '../../../core/warnings/ignoredOptions.js'
import { harmlessly, warn } from '../../../core/warnings/warn.js'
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

/** Warns of each option that the chosen form of bins does not read. */
function warnOfIgnored(
  options: Options,
  form: string,
  ignored: (keyof Options)[],
  cure: string,
): void {
  harmlessly(() => {
    for (const option of ignored)
      if (options[option] != null)
        warn('binning', `the option "${option}" is ignored beside ${form}. ${cure}`)
  })
}

function warnOfConflicts(options: Options): void {
  const cure = 'Give only one of width, count and interval, and origin only with width.'
  if (options.width !== undefined) warnOfIgnored(options, 'width', ['count', 'interval'], cure)
  else if (options.count !== undefined)
    warnOfIgnored(options, 'count', ['interval', 'origin'], cure)
  else if (options.interval !== undefined) warnOfIgnored(options, 'interval', ['origin'], cure)
}

/** The axis for any form of `binning`'s second argument. */
export function axisOf(bins: unknown): Axis | PendingAxis {
  if (isInterval(bins)) {
    if (EXPLAINS)
      warnOfIgnored(
        bins as unknown as Options,
        'floor and offset',
        ['from', 'to'],
        'Write { interval, from, to }.',
      )
    return axisOfInterval({ interval: bins })
  }
  if (hasMethod(bins, Symbol.iterator)) return axisOfEdges(bins as Iterable<Point>)
  if (tagOf(bins) !== 'Object') {
    fail('binning', 'bins', 'bins, if not edges, must be an object', bins, wayToBins(bins))
  }
  const options = bins as Options
  if (EXPLAINS)
    warnOfUnknownOptions('binning', options, ['width', 'origin', 'count', 'interval', 'from', 'to'])
  if (EXPLAINS) warnOfConflicts(options)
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
