import { checkCall } from '../core/checks/calls.js'
import { checkSyncFunction } from '../core/checks/functions.js'
import { warnOfUnknownOptions } from '../core/checks/options.js'
import { checkChoice, checkRecord } from '../core/checks/values.js'
import { EXPLAINS } from '../core/checks/wording.js'
import { downstreamOf } from '../core/fold/downstream.js'
import type { Downstream } from '../core/fold/fold.js'
import { folding } from '../core/fold/folding.js'
import { identity } from '../core/fold/identity.js'
import { addNew } from '../core/keys/collections.js'
import type { Collector, Comparator, Output } from '../core/types.js'
import { byOrder } from '../order/internal/ranking.js'
import { sortRanked } from '../order/internal/sort.js'
import { grouper, type Groups } from './internal/groups/grouping.js'
import { checkPadding, resultOrEmpty } from './internal/groups/padding.js'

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

interface Table<C> {
  columns: Set<C>
  /** The state of each row is a grouping by column. */
  rows: Groups<unknown>
  totals: { byRow: Groups<unknown>; byColumn: Groups<unknown>; all: object } | undefined
}

/**
 * A pivot table, with the downstream's result in each cell, empty ones included. Rows and columns
 * are in first-seen order, unless `rowOrder` or `columnOrder` is given. With `totals: true`, each
 * element also goes to the total of its row, of its column and of all, so those are right for a
 * median too. More than 10,000,000 cells are a `RangeError`.
 *
 * @param rowKey Gives the row that an element belongs to.
 * @param columnKey Gives its column.
 * @param downstream The collector that is run on each cell, such as `counting()`. It defaults to
 *   `toArray()`.
 * @param options `rowOrder` and `columnOrder` are comparators of keys. `totals: true` adds the
 *   totals.
 * @example
 * pipe(['a2', 'b1', 'a2'], pivoting((id) => id[0], (id) => id[1], counting(), { columnOrder: naturalOrder }))
 * // => { columns: ['1', '2'], rows: [{ key: 'a', cells: [0, 2] }, { key: 'b', cells: [1, 0] }] }
 * pipe(['a1', 'a2'], pivoting((id) => id[0], (id) => id[1], counting(), { totals: true }))
 * // => { columns: ['1', '2'], rows: [{ key: 'a', cells: [1, 1], total: 2 }], totals: { cells: [1, 1], total: 2 } }
 */
export function pivoting<T, const K, const C, R = T[], Totals extends boolean = false, _ = unknown>(
  rowKey: (value: Output<T, _>) => K,
  columnKey: (value: Output<T, _>) => C,
  downstream?: Collector<Output<T, _>, R>,
  options?: PivotOptions<C, K> & { totals?: Totals | undefined },
): Collector<T, Output<PivotOf<K, C, R, Totals>, _>>
export function pivoting<T, const K, const C, R = T[], Totals extends boolean = false, _ = unknown>(
  rowKey: (value: T) => K,
  columnKey: (value: T) => C,
  downstream?: Collector<T, R>,
  options?: PivotOptions<C, K> & { totals?: Totals | undefined },
): Collector<T, Output<PivotOf<K, C, R, Totals>, _>>
export function pivoting<T, K, C, R>(
  rowKey: (value: T) => K,
  columnKey: (value: T) => C,
  downstream?: Collector<T, R>,
  options: PivotOptions<C, K> & { totals?: boolean | undefined } = {},
): Collector<T, Pivot<K, C, R> | PivotWithTotals<K, C, R>> {
  checkCall('pivoting', arguments, 4)
  checkSyncFunction('pivoting', 'rowKey', rowKey)
  checkSyncFunction('pivoting', 'columnKey', columnKey)
  const fold = downstreamOf('pivoting', downstream)
  checkRecord('pivoting', 'options', options)
  if (EXPLAINS) warnOfUnknownOptions('pivoting', options, ['rowOrder', 'columnOrder', 'totals'])
  const { totals: hasTotals = false } = options
  checkChoice('pivoting', 'totals', hasTotals, [true, false])
  const [arrangeRows, arrangeColumns] = [
    arranging(options.rowOrder),
    arranging(options.columnOrder),
  ]
  const cells = grouper<T, unknown, R>('pivoting', fold)
  const { init, stateOf, combine, regroups } = grouper<T, unknown, unknown>(
    'pivoting',
    cells as unknown as Downstream<T, unknown>,
  )
  return folding<T, Table<C>, Pivot<K, C, R> | PivotWithTotals<K, C, R>>('pivoting', {
    init: (scope) => ({
      columns: new Set(),
      rows: init(scope),
      totals: hasTotals
        ? { byRow: init(scope), byColumn: init(scope), all: fold.init(scope) }
        : undefined,
    }),
    step(value, { columns, rows, totals }) {
      const key = rowKey(value)
      const row = stateOf(rows, key) as Groups<unknown>
      const column = columnKey(value)
      const { size } = row.states
      const state = cells.stateOf(row, column)
      if (row.states.size > size) addNew('pivoting', columns, column)
      cells.stepGroup(value, state)
      if (!totals) return
      cells.stepGroup(value, cells.stateOf(totals.byRow, key))
      cells.stepGroup(value, cells.stateOf(totals.byColumn, column))
      cells.stepGroup(value, totals.all)
    },
    combine:
      combine &&
      ((into, from) => {
        for (const column of from.columns) addNew('pivoting', into.columns, column)
        combine(into.rows, from.rows)
        if (!into.totals || !from.totals) return
        cells.combine!(into.totals.byRow, from.totals.byRow)
        cells.combine!(into.totals.byColumn, from.totals.byColumn)
        fold.combine!(into.totals.all, from.totals.all)
      }),
    regroups,
    finish({ columns: seen, rows: { states }, totals }) {
      checkPadding('pivoting', 'cells', seen.size * states.size)
      const columns = arrangeColumns([...seen], identity)
      const cellsOf = (row: object): R[] =>
        columns.map((column) => resultOrEmpty(fold, row as Groups<unknown>, column))
      const rows = arrangeRows([...states] as [K, object][], ([key]) => key).map(([key, row]) => ({
        key,
        cells: cellsOf(row),
        ...(totals && { total: resultOrEmpty(fold, totals.byRow, key) }),
      }))
      return {
        columns,
        rows,
        ...(totals && {
          totals: { cells: cellsOf(totals.byColumn), total: fold.finish(totals.all) },
        }),
      }
    },
  })
}

/** Sorts by keys with `order`, or leaves as it is without one. */
function arranging<K>(
  order: Comparator<K> | undefined,
): <V>(values: V[], key: (value: V) => K) => V[] {
  const ranking = order !== undefined && byOrder('pivoting', order, 1)
  return (values, key) => (ranking ? sortRanked(values, [{ ...ranking, key }]) : values)
}
