import { checkCall } from '../core/arguments/calls.js'
import type { NameOf, Needs } from '../core/arguments/names.js'
import { type Picker, pickerOf } from '../core/arguments/picker.js'
import { fail, outOfRange } from '../core/checks/fail.js'
import { checkSyncFunction } from '../core/checks/functions.js'
import { checkRecord } from '../core/checks/values.js'
import { EXPLAINS } from '../core/checks/wording.js'
import type { Fold } from '../core/fold/fold.js'
import { folding } from '../core/fold/folding.js'
import { childOf, storedKey, type Trie } from '../core/keys/trie.js'
import type { Scope } from '../core/sequence/scope.js'
import type { Collector, Output } from '../core/types.js'
import { warnOfUnknownOptions } from '../core/warnings/ignoredOptions.js'
import { watchNewKey } from '../core/warnings/lookAlikes.js'
import { watchFold } from '../core/warnings/missingColumns.js'
import { warnOfLongSpan } from '../core/warnings/unlikelyDates.js'
import { ruleForLength } from '../time/internal/advice.js'
import { boundsOf } from '../time/internal/bounds.js'
import { dateReader } from '../time/internal/dates.js'
import { numberingOf } from '../time/internal/units.js'
import type { DateFor, DateLike, Inferring, PeriodRange, TimeUnit } from '../time/internal/types.js'
import type { Flat } from './aggregateBy.js'
import { namesOf } from './internal/containers/record.js'
import { aggregatesOf, type Columns } from './internal/groups/aggregates.js'
import type { Having, Picked } from './internal/groups/columnNames.js'
import { keysOfRow } from './internal/groups/rows.js'

const MOST_ROWS = 1_000_000

/** The values of the `by` columns. Equal groups are the same array. */
type Group = unknown[]

interface Series {
  /** Finds the group that equals a list of values. */
  contents: Trie
  /** For each group, the state of the aggregates in each period that has elements. */
  groups: Map<Group, Map<number, object[]>>
  /** The same states, as first seen. */
  cells: [group: Group, period: number, state: object[]][]
  /** The first and the last period so far, or `NaN` while that is open. */
  start: number
  end: number
  scope: Scope | undefined
}

/** The options of `timeSeries`. */
export interface TimeSeriesOptions<By = never, D = DateLike> extends PeriodRange<D> {
  /** A property name, or a list of them. Each period then has a row for every group, as first seen. */
  by?: By | undefined
}

type OptionsOf<By, Given> = TimeSeriesOptions<By, DateFor<NoInfer<Given>>> & Inferring<Given>

type ByOf<T> = keyof T | readonly (keyof T)[]

/** If the options may lack `by`, this turns `By` into a list that may be empty, so its columns are optional. */
type GivenBy<By, Given> = [Given] extends [{ by: PropertyKey | readonly PropertyKey[] }]
  ? By
  : (By extends readonly (infer Name)[] ? Name : By)[]

/** A row of `timeSeries`: the period, the columns of `T` that `By` names, and the aggregates `R`. */
export type SeriesRow<T, By, R> = Flat<
  { period: string } & Picked<
    T,
    [By] extends [never] ? [] : By extends readonly PropertyKey[] ? By : [By & PropertyKey]
  > &
    R
>

/** Checks the `by` option, and that no two columns have the same name. */
function namesInBy(by: unknown, aggregates: object): PropertyKey[] {
  const names = [...new Set([by].flat())]
  const taken: unknown[] = []
  for (const name of ['period', ...names, ...namesOf(aggregates)]) {
    if (Object(name) === name || name == null)
      fail(
        'timeSeries',
        'by',
        'by must be a property name or a list of names',
        by,
        'add a computed key with derive first',
      )
    if (taken.includes(name))
      fail('timeSeries', 'name', 'two columns must not have the same name', name)
    taken.push(name)
  }
  return names as PropertyKey[]
}

/**
 * `aggregateBy` with a row for every hour, day, week, month, quarter or year, in order, empty ones
 * included. A row's `period` is text such as `'2026-03'`, as `periodOf` gives it. Elements with a
 * missing date, or outside the range, are left out. Where the options leave an end open, the data sets
 * it, and no data then gives no rows.
 *
 * A date is text that starts with its year, such as `'2026-03-15'` or `'2026-03-15T09:30:00Z'`, or a
 * Temporal value. It is read as written, unless it has an offset and `timeZone` is given. A Date, or
 * milliseconds since 1970, needs `timeZone`. Anything else is an error, and so is a day that does not
 * exist.
 *
 * It holds one state for each row that has elements. With `last` and no `to`, it holds those of the
 * earlier periods too. More than 1,000,000 rows are a `RangeError`.
 *
 * @form `timeSeries('month', 'date', aggregates)` gives a row for each month of the data.
 * @form `timeSeries('day', 'date', aggregates, { last: 30, to: new Date(), timeZone: 'local' })` gives
 *   the last 30 days.
 * @form `timeSeries('week', 'date', aggregates, { by: 'region' })` gives a row for each week and region.
 * @param unit `'hour'`, `'day'`, `'week'`, `'month'`, `'quarter'` or `'year'`.
 * @param date A property name, or a function that gives an element's date.
 * @param aggregates A record of collectors, one for each further column.
 * @param options `from` and `to` are dates in the first and the last period, which count whole. `last` is
 *   a number of periods, in place of `from`. `timeZone` is `'UTC'`, a name such as `'Europe/Berlin'`, or
 *   `'local'`. `weekStartsOn` is 1 for Monday, the default, and 0 or 7 for Sunday. `by` is a property
 *   name or a list of them, and gives each period a row for every group, as first seen.
 * @keywords time series, by month, by week, by day, per month, group by month, group by week, group by
 *   date, group by day, resample, fill missing months, fill missing dates, fill gaps, last 30 days,
 *   monthly totals, daily totals, time zone
 * @example
 * const orders = [{ date: '2026-01-15', amount: 30 }, { date: '2026-03-02', amount: 12 }]
 * pipe(orders, timeSeries('month', 'date', { total: summing('amount') }))
 * // => [{ period: '2026-01', total: 30 }, { period: '2026-02', total: 0 }, { period: '2026-03', total: 12 }]
 * pipe(orders, timeSeries('quarter', 'date', { count: counting() }, { last: 2, to: '2026-06' }))
 * // => [{ period: '2026-Q1', count: 2 }, { period: '2026-Q2', count: 0 }]
 */
export function timeSeries<T, R, const By extends ByOf<T> = [], Given = unknown, _ = unknown>(
  unit: TimeUnit,
  date: ((row: Output<T, _>) => DateFor<NoInfer<Given>>) | NameOf<T, DateFor<Given>>,
  aggregates: Columns<
    { [Name in keyof R]: Collector<Output<T, _>, R[Name]> },
    Collector<Output<T, _>, unknown>
  >,
  options?: OptionsOf<By, Given>,
): Collector<T, Output<SeriesRow<T, GivenBy<By, Given>, R>, _>[]>
export function timeSeries<T, R, W, const By extends ByOf<W> = [], Given = unknown, _ = unknown>(
  unit: TimeUnit,
  date: (row: W) => DateFor<NoInfer<Given>>,
  aggregates: Columns<
    { [Name in keyof R]: Collector<Output<W, _>, R[Name]> },
    Collector<Output<W, _>, unknown>
  >,
  options?: OptionsOf<By, Given>,
  // For a stored step, where W comes from an annotated `date`. In a pipe T is known, and this parameter
  // rules the overload out.
  ..._outsideAPipe: unknown extends T ? [] : [never]
): Collector<T & W, Output<SeriesRow<W, GivenBy<By, Given>, R>, _>[]>
export function timeSeries<
  T,
  const N extends string,
  R,
  W,
  const By extends ByOf<Having<W, [N]>> = [],
  Given = unknown,
  _ = unknown,
>(
  unit: TimeUnit,
  // For a stored step with a name, where W comes from the aggregates. In a pipe no name fits.
  date: unknown extends T ? N : never,
  aggregates: { [Name in keyof R]: Collector<W, R[Name]> } & {
    [name: string]: Collector<W, unknown>
  },
  options?: OptionsOf<By, Given>,
): Collector<
  T & Output<W & Needs<unknown, N, DateFor<Given>>, _>,
  Output<SeriesRow<Having<W, [N]>, GivenBy<By, Given>, R>, _>[]
>
// TypeScript reports only the last overload, so this one is simple.
export function timeSeries<T, Given = unknown, _ = unknown>(
  unit: TimeUnit,
  date: ((row: Output<T, _>) => DateFor<NoInfer<Given>>) | NameOf<T, DateFor<Given>>,
  aggregates: { [name: string]: Collector<T, unknown> },
  options?: OptionsOf<ByOf<Output<T, _>>, Given>,
): Collector<T, { period: string; [name: string]: unknown }[]>
export function timeSeries<T>(
  unit: TimeUnit,
  date: Picker<T>,
  aggregates: Record<PropertyKey, Collector<T, unknown>>,
  options: TimeSeriesOptions<unknown, unknown> = {},
): Collector<T, object[]> {
  checkCall('timeSeries', arguments, 4)
  checkRecord('timeSeries', 'options', options)
  const { periodAt, textOf } = numberingOf('timeSeries', unit, options.weekStartsOn)
  const read = dateReader('timeSeries', options.timeZone)
  const dateOf = pickerOf('timeSeries', 'date', date, checkSyncFunction)
  if (EXPLAINS)
    warnOfUnknownOptions('timeSeries', options, [
      'from',
      'to',
      'last',
      'by',
      'timeZone',
      'weekStartsOn',
    ])
  const { by = [], last } = options
  const names = namesInBy(by, aggregates)
  const parts = names.map((name) => (row: T) => row[name as keyof T])
  const { fold, rowOf } = aggregatesOf('timeSeries', aggregates, ['period', ...names])
  const { init, step, combine, regroups } = fold
  const [from, to] = boundsOf('timeSeries', read, periodAt, options)

  function checkLength(start: number, end: number, groups: number): void {
    const length = (end - start + 1) * groups
    if (length > MOST_ROWS)
      outOfRange('timeSeries', 'length', ruleForLength(start, end, textOf), length)
  }
  checkLength(from, to, 1)

  const onlyGroup: Group = []

  function stateOf(series: Series, keys: unknown[], period: number): object[] {
    const { contents, groups, cells, scope } = series
    const group = parts.length ? storedKey('timeSeries', contents, keys) : onlyGroup
    if (EXPLAINS && parts.length && !groups.has(group)) watchNewKey('timeSeries', groups, group)
    const states = childOf(groups, group) as Map<number, object[]>
    let state = states.get(period)
    if (!state) {
      states.set(period, (state = init(scope)))
      cells.push([group, period, state])
      if (!(period > series.start)) series.start = period
      if (!(period < series.end)) series.end = period
      // With `last`, a group may yet drop out of the series.
      if (!last) checkLength(series.start, series.end, groups.size)
    }
    return state
  }

  const rows: Fold<T, Series, object[]> = {
    init: (scope) => ({
      contents: new Map(),
      groups: new Map(),
      cells: [],
      start: from,
      end: to,
      scope,
    }),
    step(element, series) {
      const value = dateOf(element)
      if (value == null) return
      const period = periodAt(read(value, 'date'))
      if (period < from || period > to) return
      step(element, stateOf(series, parts.length ? keysOfRow(parts, element) : onlyGroup, period))
    },
    combine:
      combine &&
      ((into, { cells }) => {
        for (const [group, period, state] of cells) combine(stateOf(into, group, period), state)
      }),
    regroups,
    nested: [fold],
    finish({ groups, cells, start, end, scope }) {
      if (EXPLAINS && cells.length && Number.isNaN(from) && Number.isNaN(to))
        warnOfLongSpan(start, end, textOf)
      if (last) start = end - last + 1
      const shown = new Set(parts.length ? [] : [onlyGroup])
      for (const [group, period] of cells) if (period >= start) shown.add(group)
      checkLength(start, end, shown.size)
      const result: object[] = []
      for (let period = start; period <= end; period++) {
        const text = textOf(period)
        for (const group of shown)
          result.push(rowOf([text, ...group], groups.get(group)?.get(period) ?? init(scope)))
      }
      return result
    },
  }
  if (EXPLAINS) watchFold('timeSeries', by, rows)
  return folding('timeSeries', rows)
}
