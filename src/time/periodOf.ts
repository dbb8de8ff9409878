import { checkCall } from '../core/arguments/calls.js'
import type { AnyNameOf, Name, Needs } from '../core/arguments/names.js'
import { type Picker, pickerOf } from '../core/arguments/picker.js'
import { fail } from '../core/checks/fail.js'
import { checkSyncFunction } from '../core/checks/functions.js'
import { tagOf } from '../core/checks/kinds.js'
import { checkRecord } from '../core/checks/values.js'
import { EXPLAINS } from '../core/checks/wording.js'
import type { Output } from '../core/types.js'
import { warnOfUnknownOptions } from '../core/warnings/ignoredOptions.js'
import { dateReader } from './internal/dates.js'
import { remembering } from './internal/remembering.js'
import { numberingOf } from './internal/units.js'
import type { DateFor, Inferring, PeriodOptions, TimeUnit } from './internal/types.js'

/** The period of a date of type `D`, which is `undefined` only if the date may be missing. */
export type PeriodFor<D> = [D & (null | undefined)] extends [never] ? string : string | undefined

/**
 * `T`, as the parameter of a key function. A column of `derive` may take a row or a source of rows, and
 * the branch that is never taken keeps TypeScript from inferring the source as part of `T`.
 */
type KeyArgument<T, _> = [_] extends [unknown] ? Output<T, _> : T | Iterable<_>

/** The key function for elements that are dates. In a pipe they are a `T`, which the last branch infers. */
type KeyOfDate<T, Given> = <D extends DateFor<Given>>(
  date: [T] extends [unknown] ? D : T,
) => PeriodFor<D & T>

/**
 * A key function that gives an element's period as text: `2026-03-15T09:00` for an hour, `2026-03-15`
 * for a day, its first day for a week, and `2026-03`, `2026-Q1` or `2026`. Such text sorts in time
 * order. A missing date gives `undefined`. Dates are read as in `timeSeries`, so a Date or a number
 * needs `timeZone`, and a date that does not exist is an error.
 *
 * @form `periodOf('month', 'date')` gives the month of a property.
 * @form `periodOf('day', (o) => o.createdAt, { timeZone: 'UTC' })` gives the day of a Date.
 * @form `periodOf('year')` is for elements that are dates themselves.
 * @param unit `'hour'`, `'day'`, `'week'`, `'month'`, `'quarter'` or `'year'`.
 * @param date A property name, or a function that gives an element's date. Without it, the elements are
 *   the dates.
 * @param options `timeZone` and `weekStartsOn`, as in `timeSeries`.
 * @keywords truncate date, start of month, start of week, month of date, quarter of date, date key,
 *   floor date, year and month
 * @example
 * pipe([{ date: '2026-03-15' }], countBy(periodOf('quarter', 'date'))) // => new Map([['2026-Q1', 1]])
 * periodOf('week')('2026-03-15') // => '2026-03-09'
 * periodOf('day', undefined, { timeZone: 'Asia/Tokyo' })('2026-03-15T20:00Z') // => '2026-03-16'
 */
export function periodOf<T = unknown>(unit: TimeUnit): KeyOfDate<T, unknown>
export function periodOf<
  T,
  D extends DateFor<Given>,
  N extends AnyNameOf<T, DateFor<Given>> = never,
  Given = unknown,
  _ = unknown,
>(
  unit: TimeUnit,
  date: ((element: T) => D) | Name<T, N, DateFor<Given>>,
  options?: PeriodOptions & Inferring<Given>,
): (
  element: KeyArgument<T, _> & Output<Needs<T, N, DateFor<Given>>, _>,
) => Output<PeriodFor<[N] extends [never] ? D : unknown extends T ? unknown : T[N & keyof T]>, _>
// This is apart from the first overload so that only one fits two arguments, which keeps errors short.
export function periodOf<T = unknown, Given = unknown>(
  unit: TimeUnit,
  date: undefined,
  options: PeriodOptions & Inferring<Given>,
): KeyOfDate<T, Given>
export function periodOf<T>(
  unit: TimeUnit,
  date?: Picker<T>,
  options: PeriodOptions = {},
): (element: T) => string | undefined {
  checkCall('periodOf', arguments, 3)
  checkRecord('periodOf', 'options', options)
  const { periodAt, textOf } = numberingOf('periodOf', unit, options.weekStartsOn)
  const read = dateReader('periodOf', options.timeZone)
  if (EXPLAINS && tagOf(date) === 'Object')
    fail(
      'periodOf',
      'date',
      'date must be a function or a property name',
      date,
      'if the elements are the dates, write periodOf(unit, undefined, options)',
    )
  const dateOf = date === undefined ? date : pickerOf('periodOf', 'date', date, checkSyncFunction)
  if (EXPLAINS) warnOfUnknownOptions('periodOf', options, ['timeZone', 'weekStartsOn'])
  const keyOf = remembering(textOf)
  return (element) => {
    const value = dateOf ? dateOf(element) : element
    return value == null ? undefined : keyOf(periodAt(read(value, 'date')))
  }
}
