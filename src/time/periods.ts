import { checkCall } from '../core/arguments/calls.js'
import { fail } from '../core/checks/fail.js'
import { checkRecord } from '../core/checks/values.js'
import { EXPLAINS } from '../core/checks/wording.js'
import { opaque } from '../core/sequence/opaque.js'
import { warnOfUnknownOptions } from '../core/warnings/ignoredOptions.js'
import { boundsOf } from './internal/bounds.js'
import { dateReader } from './internal/dates.js'
import { numberingOf } from './internal/units.js'
import type { DateFor, Inferring, PeriodRange, TimeUnit } from './internal/types.js'

/**
 * The periods from the one that holds `from` to the one that holds `to`, as the text that `periodOf`
 * gives. Unlike `range`, it includes its end. It needs both ends, and is lazy.
 *
 * @form `periods('month', { from: '2026-01', to: '2026-06' })` gives six months.
 * @form `periods('day', { last: 30, to: new Date(), timeZone: 'local' })` gives the last 30 days.
 * @param unit `'hour'`, `'day'`, `'week'`, `'month'`, `'quarter'` or `'year'`.
 * @param options `to`, and either `from` or `last`, with `timeZone` and `weekStartsOn`, all as in
 *   `timeSeries`.
 * @keywords date range, list of months, list of days, each day of interval, calendar, days between,
 *   months between, generate dates
 * @example
 * pipe(periods('quarter', { from: '2026-08-15', to: '2026' }), toArray()) // => ['2026-Q3', '2026-Q4']
 * pipe(periods('day', { last: 2, to: '2024-03-01' }), toArray()) // => ['2024-02-29', '2024-03-01']
 */
export function periods<Given = unknown>(
  unit: TimeUnit,
  options: PeriodRange<DateFor<NoInfer<Given>>> &
    Inferring<Given> & { to: unknown } & ({ from: unknown } | { last: number }),
): Iterable<string>
export function periods(unit: TimeUnit, options: PeriodRange<unknown>): Iterable<string> {
  checkCall('periods', arguments, 2)
  checkRecord('periods', 'options', options)
  const { periodAt, textOf } = numberingOf('periods', unit, options.weekStartsOn)
  const read = dateReader('periods', options.timeZone)
  if (EXPLAINS)
    warnOfUnknownOptions('periods', options, ['from', 'to', 'last', 'timeZone', 'weekStartsOn'])
  const [start, end] = boundsOf('periods', read, periodAt, options)
  if (Number.isNaN(end)) fail('periods', 'to', 'to must be a date', options.to)
  if (Number.isNaN(start))
    fail(
      'periods',
      'from',
      'from must be a date',
      options.from,
      'or give last, a number of periods',
    )
  // An end that cannot be written is refused now, and not when it is reached.
  for (const period of [start, end]) textOf(period)
  return opaque({
    *[Symbol.iterator]() {
      for (let period = start; period <= end; period++) yield textOf(period)
    },
  })
}
