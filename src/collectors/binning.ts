import { checkCall } from '../core/arguments/calls.js'
import type { Late, Name, NameOf, ValueOf } from '../core/arguments/names.js'
import { type Picker, pickerOf } from '../core/arguments/picker.js'
import { checkSyncFunction } from '../core/checks/functions.js'
import { downstreamOf, stepUnlessDone } from '../core/fold/downstream.js'
import { folding } from '../core/fold/folding.js'
import type { Scope } from '../core/sequence/scope.js'
import type { Collector, Input, Output } from '../core/types.js'
import { axisOf } from './internal/bins/axisOf.js'
import type { ByCount } from './internal/bins/countAxis.js'
import { quickStateOf } from './internal/bins/grid.js'
import {
  type Axis,
  type Bin,
  emptyHistogram,
  type Histogram,
  mergeHistograms,
  openBin,
  type PendingAxis,
  settledAxis,
  stateOfBin,
} from './internal/bins/histogram.js'
import type { ByInterval } from './internal/bins/intervalAxis.js'
import type { Interval } from './internal/bins/intervals.js'
import type { ByWidth } from './internal/bins/widthAxis.js'

/** Ascending edges, or a width (in milliseconds for Dates) and a point where a bin starts, which defaults to 0. */
export type Bins<E> = Iterable<E> | { width: number; origin?: E | undefined }

/** `Date` for Dates, and `number` for any kind of number. */
export type EdgeOf<V> = V extends number ? number : V extends Date ? Date : never

/** What can be binned. The missing values are skipped. */
type Position = number | Date | null | undefined

/** An interval of d3-time, known by its `ceil`. Unlike others over Dates, it also takes a time in milliseconds. */
type D3Interval = Interval<Date> & { ceil(date: Date): Date }

/** Every form of `bins`, for edges of type `E`. */
type AnyBins<E> =
  | Bins<E>
  | ByWidth<E>
  | (E extends number ? ByCount : never)
  | Interval<E>
  | ByInterval<Interval<E>, E>

type D3Bins = D3Interval | ByInterval<D3Interval, number | Date>

interface Binned {
  histogram: Histogram
  scope: Scope | undefined
}

/**
 * A histogram: `{ from, to, value }` for each bin, empty ones included. A bin includes its lower
 * edge but not its upper one. Missing values are skipped. More than 10,000,000 bins are a
 * `RangeError`.
 *
 * With a list of edges, the last bin includes its upper edge too, values outside are left out, and
 * an edge may be infinite.
 *
 * With `{ width }`, the bins run from the lowest occupied one to the highest, and their edges are
 * exact decimals. `origin` is a point where a bin starts.
 *
 * With `{ count }`, there are about that many bins. The width is 1, 2 or 5 times a power of ten, as
 * in d3. Unless both `from` and `to` are given, it depends on all the values, so the elements are
 * held until the end.
 *
 * An interval is anything with `floor(value)` and `offset(edge, 1)`, such as d3-time's `timeDay`.
 * Use one for a calendar unit that `timeSeries` lacks, since a fixed width is wrong when clocks
 * change. It gets copies of your Dates, all with the class and time zone of the first value. In
 * `partial` and `rolling`, give the interval a zone of its own. Otherwise bins from different zones
 * overlap, and after a state has been cloned, the edges of empty bins can be off by a clock change.
 *
 * `from` and `to` fix the ends of the axis for `{ width }`, `{ count }` and `{ interval }`. A
 * value below `from`, or at or above `to`, is left out.
 *
 * @form `binning(value, { count: 20 }, downstream)` makes about that many bins.
 * @form `binning(value, { width: 10 }, downstream)` makes bins of that width.
 * @form `binning(value, timeMonth, downstream)` makes a bin for each period.
 * @form `binning(value, [0, 18, 65], downstream)` makes bins between those edges.
 * @param value Gives an element's number or Date.
 * @param bins `{ count }`, `{ width }`, an interval, `{ interval }`, or a list of ascending edges.
 * @param downstream The collector that is run on each bin, such as `counting()`. It defaults to
 *   `toArray()`.
 * @keywords histogram, buckets, bins, distribution, ranges, age bands, intervals, five minutes,
 *   fiscal year
 * @example
 * pipe([17, 18, 70], binning((age) => age, [0, 18, Infinity], counting()))
 * // => [{ from: 0, to: 18, value: 1 }, { from: 18, to: Infinity, value: 2 }]
 * pipe([0.3, 0.45], binning((n) => n, { width: 0.1 }))
 * // => [{ from: 0.3, to: 0.4, value: [0.3] }, { from: 0.4, to: 0.5, value: [0.45] }]
 * pipe([3, 58, 97], binning((n) => n, { count: 2 }, counting()))
 * // => [{ from: 0, to: 50, value: 1 }, { from: 50, to: 100, value: 2 }]
 * pipe([12, 99], binning((n) => n, { width: 10, from: 0, to: 20 }, counting()))
 * // => [{ from: 0, to: 10, value: 0 }, { from: 10, to: 20, value: 1 }]
 */
export function binning<
  T extends W,
  V extends Position,
  W = T,
  N extends NameOf<T, Position> = never,
  Z extends number = 0,
>(
  value: ((element: W) => V) | Late<Name<T, N, Position>, Z>,
  bins: AnyBins<EdgeOf<ValueOf<T, N, V>>>,
): Collector<Input<T, W>, Bin<EdgeOf<ValueOf<T, N, V>>, T[]>[]>
export function binning<
  T,
  V extends Position,
  R,
  _ = unknown,
  N extends NameOf<T, Position> = never,
  Z extends number = 0,
>(
  value: ((element: Output<T, _>) => V) | Late<Name<T, N, Position>, Z>,
  bins: AnyBins<EdgeOf<ValueOf<T, N, V>>>,
  downstream: Collector<Output<T, _>, R>,
): Collector<T, Bin<EdgeOf<ValueOf<T, N, V>>, R>[]>
// This catches `bins` of type `any`, which the next overloads would take for d3's.
export function binning<
  T,
  V extends Position,
  R,
  N extends NameOf<T, Position> = never,
  Z extends number = 0,
>(
  value: ((element: T) => V) | Late<Name<T, N, Position>, Z>,
  bins: Bins<EdgeOf<ValueOf<T, N, V>>>,
  downstream: Collector<T, R>,
): Collector<T, Bin<EdgeOf<ValueOf<T, N, V>>, R>[]>
export function binning<T extends W, W = T, Z extends number = 0>(
  value: ((element: W) => Position) | Late<NameOf<T, Position>, Z>,
  bins: D3Bins,
): Collector<Input<T, W>, Bin<Date, T[]>[]>
export function binning<T, R, _ = unknown, Z extends number = 0>(
  value: ((element: Output<T, _>) => Position) | Late<NameOf<T, Position>, Z>,
  bins: D3Bins,
  downstream: Collector<Output<T, _>, R>,
): Collector<T, Bin<Date, R>[]>
export function binning<T, R, Z extends number = 0>(
  value: ((element: T) => Position) | Late<NameOf<T, Position>, Z>,
  bins: D3Bins,
  downstream: Collector<T, R>,
): Collector<T, Bin<Date, R>[]>
export function binning<
  T,
  V extends Position,
  R,
  N extends NameOf<T, Position> = never,
  Z extends number = 0,
>(
  value: ((element: T) => V) | Late<Name<T, N, Position>, Z>,
  bins: AnyBins<EdgeOf<ValueOf<T, N, V>>>,
  downstream: Collector<T, R>,
): Collector<T, Bin<EdgeOf<ValueOf<T, N, V>>, R>[]>
export function binning<T, R>(
  value: Picker<T, Position>,
  bins: unknown,
  downstream?: Collector<T, R>,
): Collector<T, Bin<number | Date, R>[]> {
  checkCall('binning', arguments, 3)
  const valueOf = pickerOf('binning', 'value', value, checkSyncFunction)
  const axis = axisOf(bins)
  const fold = downstreamOf('binning', downstream)
  const { init, combine, finish, regroups } = fold
  const step = stepUnlessDone(fold)
  const stateOf = ({ histogram, scope }: Binned, bin: number): object =>
    stateOfBin(histogram, bin) ?? openBin(histogram, bin, init(scope))
  function add(
    { grid, binOf }: Axis | PendingAxis,
    binned: Binned,
    position: unknown,
    element: T,
  ): undefined {
    const state = grid && quickStateOf(grid, binned.histogram, position)
    if (state) return step(element, state)
    const bin = binOf(position, binned.histogram, element)
    if (bin !== undefined) step(element, stateOf(binned, bin))
  }
  return folding<T, Binned, Bin<number | Date, R>[]>('binning', {
    init: (scope) => ({ histogram: emptyHistogram(), scope }),
    step: (element, binned) => add(axis, binned, valueOf(element), element),
    combine:
      combine &&
      ((into, from) =>
        mergeHistograms(into.histogram, from.histogram, (bin, state) =>
          combine(stateOf(into, bin), state),
        )),
    regroups,
    nested: [fold],
    finish(binned) {
      const { histogram, scope } = binned
      const settled = settledAxis(axis, histogram)
      for (const [position, element] of histogram.held) add(settled, binned, position, element as T)
      return settled.binsOf(histogram, (bin) => finish(stateOfBin(histogram, bin) ?? init(scope)))
    },
  })
}
