import { checkCall } from '../core/arguments/calls.js'
import type { Late, Name, NameOf, ValueOf } from '../core/arguments/names.js'
import { type Picker, pickerOf } from '../core/arguments/picker.js'
import { checkSyncFunction } from '../core/checks/functions.js'
import { downstreamOf, stepUnlessDone } from '../core/fold/downstream.js'
import { folding } from '../core/fold/folding.js'
import { put } from '../core/keys/collections.js'
import type { Scope } from '../core/sequence/scope.js'
import type { Collector, Comparator, Output } from '../core/types.js'
import {
  emptyPivot,
  keyOfTotal,
  layoutOf,
  mergePivots,
  openCell,
  pivotOf,
  type PivotingState,
  rowOfPivot,
  type States,
} from './internal/groups/pivotingState.js'

/** A table in which each row's `cells` are in line with `columns`. */
export interface Pivot<K, C, R> {
  columns: C[]
  rows: { key: K; cells: R[] }[]
}

/** A `Pivot` with a `total` for each row, and the `totals` of the columns and of all. */
export interface PivotWithTotals<K, C, R> {
  columns: C[]
  rows: { key: K; cells: R[]; total: R }[]
  totals: { cells: R[]; total: R }
}

/** The options of `pivoting`, besides `totals`. */
export interface PivotOptions<C, K = unknown> {
  /** Orders the rows by their keys, which are otherwise as first seen. */
  rowOrder?: Comparator<K> | undefined
  /** Orders the columns likewise. */
  columnOrder?: Comparator<C> | undefined
}

type PivotOf<K, C, R, Totals> = [Totals] extends [false]
  ? Pivot<K, C, R>
  : [Totals] extends [true]
    ? PivotWithTotals<K, C, R>
    : { columns: C[]; rows: { key: K; cells: R[]; total?: R }[]; totals?: { cells: R[]; total: R } }

interface Pivoted {
  table: PivotingState
  scope: Scope | undefined
}

/**
 * A pivot table, with the downstream's result in each cell, empty ones included. Rows and columns
 * are in first-seen order, unless `rowOrder` or `columnOrder` is given. With `totals: true`, each
 * element also goes to the total of its row, of its column and of all, so those are right for a
 * median too. More than 10,000,000 cells are a `RangeError`.
 *
 * @form `pivoting(rowKey, columnKey, downstream)` gives `{ columns, rows }`.
 * @form `pivoting(rowKey, columnKey, downstream, { totals: true })` adds the totals.
 * @param rowKey Gives the row that an element belongs to.
 * @param columnKey Gives its column.
 * @param downstream The collector that is run on each cell, such as `counting()`. It defaults to
 *   `toArray()`.
 * @param options `rowOrder` and `columnOrder` are comparators of keys. `totals: true` adds the
 *   totals.
 * @keywords pivot, crosstab, cross tabulation, long to wide, matrix, contingency table, heat map,
 *   rows to columns, two way table, transpose
 * @example
 * pipe(['a2', 'b1', 'a2'], pivoting((id) => id[0], (id) => id[1], counting(), { columnOrder: naturalOrder }))
 * // => { columns: ['1', '2'], rows: [{ key: 'a', cells: [0, 2] }, { key: 'b', cells: [1, 0] }] }
 * pipe(['a1', 'a2'], pivoting((id) => id[0], (id) => id[1], counting(), { totals: true }))
 * // => { columns: ['1', '2'], rows: [{ key: 'a', cells: [1, 1], total: 2 }], totals: { cells: [1, 1], total: 2 } }
 */
export function pivoting<
  T,
  const K,
  const C,
  R = T[],
  Totals extends boolean = false,
  _ = unknown,
  N extends NameOf<T> = never,
  N2 extends NameOf<T> = never,
  Z extends number = 0,
>(
  rowKey: ((value: Output<T, _>) => K) | Late<Name<T, N>, Z>,
  columnKey: ((value: Output<T, _>) => C) | Late<Name<T, N2>, Z>,
  downstream?: Collector<Output<T, _>, R>,
  options?: PivotOptions<ValueOf<T, N2, C>, ValueOf<T, N, K>> & {
    /** `true` adds the total of each row, of each column and of all. */
    totals?: Totals | undefined
  },
): Collector<T, Output<PivotOf<ValueOf<T, N, K>, ValueOf<T, N2, C>, R, Totals>, _>>
export function pivoting<
  T,
  const K,
  const C,
  R = T[],
  Totals extends boolean = false,
  _ = unknown,
  N extends NameOf<T> = never,
  N2 extends NameOf<T> = never,
  Z extends number = 0,
>(
  rowKey: ((value: T) => K) | Late<Name<T, N>, Z>,
  columnKey: ((value: T) => C) | Late<Name<T, N2>, Z>,
  downstream?: Collector<T, R>,
  options?: PivotOptions<ValueOf<T, N2, C>, ValueOf<T, N, K>> & {
    /** `true` adds the total of each row, of each column and of all. */
    totals?: Totals | undefined
  },
): Collector<T, Output<PivotOf<ValueOf<T, N, K>, ValueOf<T, N2, C>, R, Totals>, _>>
export function pivoting<T, K, C, R>(
  rowKey: Picker<T, K>,
  columnKey: Picker<T, C>,
  downstream?: Collector<T, R>,
  options?: PivotOptions<C, K> & { totals?: boolean | undefined },
): Collector<T, object> {
  checkCall('pivoting', arguments, 4)
  const rowOf = pickerOf('pivoting', 'rowKey', rowKey, checkSyncFunction)
  const columnOf = pickerOf('pivoting', 'columnKey', columnKey, checkSyncFunction)
  const fold = downstreamOf('pivoting', downstream)
  const layout = layoutOf(options)
  const { init, combine, finish, regroups } = fold
  const step = stepUnlessDone(fold)
  const stateIn = (states: States, key: unknown, scope: Scope | undefined): object =>
    states.get(key) ?? put('pivoting', states, key, init(scope))
  return folding<T, Pivoted, object>('pivoting', {
    init: (scope) => ({ table: emptyPivot(layout), scope }),
    step(value, { table, scope }) {
      const key = rowOf(value)
      const row = rowOfPivot(table, key)
      const column = columnOf(value)
      step(value, row.get(column) ?? openCell(table, row, column, init(scope)))
      for (let index = 0; index < table.totals.length; index++)
        step(value, stateIn(table.totals[index], keyOfTotal(index, key, column), scope))
    },
    combine:
      combine &&
      ((into, from) =>
        mergePivots(into.table, from.table, (states, key, state) =>
          combine(stateIn(states, key, into.scope), state),
        )),
    regroups,
    nested: [fold],
    finish: ({ table, scope }) => pivotOf(table, (state) => finish(state ?? init(scope)), layout),
  })
}
