import { checkCall } from '../core/checks/calls.js'
import { hasMethod } from '../core/checks/kinds.js'
import { checkSyncFunction } from '../core/checks/functions.js'
import { checkRecord } from '../core/checks/values.js'
import { downstreamOf } from '../core/fold/downstream.js'
import { folding } from '../core/fold/folding.js'
import { isDate } from '../core/keys/equality.js'
import type { Collector, Input, Output } from '../core/types.js'
import { type Axis, axisOfEdges, axisOfWidth, numberOf } from './internal/bins/axes.js'
import { grouper, type Groups } from './internal/groups/grouping.js'
import { intervalFold } from './internal/bins/intervalBins.js'
import type { Interval } from './internal/bins/intervals.js'
import { checkPadding, resultOrEmpty } from './internal/groups/padding.js'

/** The elements from `from` up to but not including `to`, and the downstream's result for them. */
export interface Bin<E, R> {
  from: E
  to: E
  value: R
}

/** Ascending edges, or a width (in milliseconds for Dates) and a point where a bin starts, which defaults to 0. */
export type Bins<E> = Iterable<E> | { width: number; origin?: E | undefined }

/** `Date` for Dates, and `number` for any kind of number. */
export type EdgeOf<V> = V extends number ? number : V extends Date ? Date : never

/** What can be binned. The missing values are skipped. */
type Position = number | Date | null | undefined

/** An interval of d3-time, known by its `ceil`. Unlike others over Dates, it also takes a time in milliseconds. */
type D3Interval = Interval<Date> & { ceil(date: Date): Date }

interface Histogram {
  groups: Groups<number>
  /** The states of the first bins again, since an array is quicker to index than a Map. */
  near: object[]
  /** The lowest and highest occupied bin. */
  low: number
  high: number
  hasDates: boolean
}

const NEAR_BINS = 256

function widen(histogram: Histogram, low: number, high: number): void {
  histogram.low = Math.min(histogram.low, low)
  histogram.high = Math.max(histogram.high, high)
  checkPadding('binning', 'bins', histogram.high - histogram.low + 1)
}

const isInterval = (bins: unknown): bins is Interval<number | Date> =>
  hasMethod(bins, 'floor') && hasMethod(bins, 'offset')

function axisOf(bins: Bins<number | Date>): Axis {
  if (hasMethod(bins, Symbol.iterator)) return axisOfEdges(bins as Iterable<number | Date>)
  checkRecord('binning', 'bins', bins, 'if not edges')
  const { width, origin } = bins as { width: number; origin?: number | Date }
  return axisOfWidth(width, origin)
}

/**
 * A histogram: `{ from, to, value }` for each bin, empty ones included. Bins are half-open, and missing
 * values are skipped. With edges, the last bin is closed, values outside are left out, and an edge
 * may be infinite. With `{ width, origin }`, bins run from the lowest occupied to the highest, and
 * their edges are exact decimals. So do those of an interval, which is anything with `floor(value)` and
 * `offset(edge, 1)`: for days and months use one of d3-time, as a width is wrong when clocks change.
 * More than 10,000,000 bins are a `RangeError`.
 *
 * @example
 * pipe([17, 18, 70], binning((age) => age, [0, 18, Infinity], counting()))
 * // => [{ from: 0, to: 18, value: 1 }, { from: 18, to: Infinity, value: 2 }]
 * pipe([0.3, 0.45], binning((n) => n, { width: 0.1 }))
 * // => [{ from: 0.3, to: 0.4, value: [0.3] }, { from: 0.4, to: 0.5, value: [0.45] }]
 */
export function binning<T extends W, V extends Position, W = T>(
  value: (element: W) => V,
  bins: Bins<EdgeOf<V>> | Interval<EdgeOf<V>>,
): Collector<Input<T, W>, Bin<EdgeOf<V>, T[]>[]>
export function binning<T, V extends Position, R, _ = unknown>(
  value: (element: Output<T, _>) => V,
  bins: Bins<EdgeOf<V>> | Interval<EdgeOf<V>>,
  downstream: Collector<Output<T, _>, R>,
): Collector<T, Bin<EdgeOf<V>, R>[]>
export function binning<T extends W, W = T>(
  value: (element: W) => Position,
  bins: D3Interval,
): Collector<Input<T, W>, Bin<Date, T[]>[]>
export function binning<T, R, _ = unknown>(
  value: (element: Output<T, _>) => Position,
  bins: D3Interval,
  downstream: Collector<Output<T, _>, R>,
): Collector<T, Bin<Date, R>[]>
export function binning<T, R>(
  value: (element: T) => Position,
  bins: D3Interval,
  downstream: Collector<T, R>,
): Collector<T, Bin<Date, R>[]>
export function binning<T, V extends Position, R>(
  value: (element: T) => V,
  bins: Bins<EdgeOf<V>> | Interval<EdgeOf<V>>,
  downstream: Collector<T, R>,
): Collector<T, Bin<EdgeOf<V>, R>[]>
export function binning<T, R>(
  value: (element: T) => Position,
  bins: Bins<number | Date> | Interval<number | Date>,
  downstream?: Collector<T, R>,
): Collector<T, Bin<number | Date, R>[]> {
  checkCall('binning', arguments, 3)
  checkSyncFunction('binning', 'value', value)
  if (isInterval(bins))
    return folding('binning', intervalFold(value, bins, downstreamOf('binning', downstream)))
  const { indexOf, edge, count } = axisOf(bins)
  const fold = downstreamOf('binning', downstream)
  const { init, stateOf, stepGroup, combine, regroups } = grouper<T, number, R>('binning', fold)
  return folding<T, Histogram, Bin<number | Date, R>[]>('binning', {
    init: (scope) => ({
      groups: init(scope),
      near: [],
      low: count ? 0 : Infinity,
      high: count ? count - 1 : -Infinity,
      hasDates: false,
    }),
    step(element, histogram) {
      const position = value(element)
      const number = position == null ? NaN : numberOf('a value', position)
      const index = Number.isNaN(number) ? undefined : indexOf(number)
      if (index === undefined) return
      const isNear = index >= 0 && index < NEAR_BINS
      let state = isNear && histogram.near[index]
      if (!state) {
        if (index < histogram.low || index > histogram.high) {
          widen(histogram, index, index)
          histogram.hasDates ||= isDate(position)
        }
        state = stateOf(histogram.groups, index)
        if (isNear) histogram.near[index] = state
      }
      stepGroup(element, state)
    },
    combine:
      combine &&
      ((into, from) => {
        widen(into, from.low, from.high)
        into.hasDates ||= from.hasDates
        combine(into.groups, from.groups)
      }),
    regroups,
    finish({ groups, low, high, hasDates }) {
      const edgeAt = (index: number): number | Date =>
        hasDates ? new Date(edge(index)) : edge(index)
      const result: Bin<number | Date, R>[] = []
      for (let index = low; index <= high; index++) {
        const value = resultOrEmpty(fold, groups, index)
        result.push({ from: edgeAt(index), to: edgeAt(index + 1), value })
      }
      return result
    },
  })
}
