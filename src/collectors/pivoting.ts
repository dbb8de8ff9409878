import { checkCall } from '../core/checks/calls.js'
import { checkKey } from '../core/checks/functions.js'
import { checkRecord } from '../core/checks/values.js'
import { downstreamOf } from '../core/fold/downstream.js'
import type { Downstream } from '../core/fold/fold.js'
import { folding } from '../core/fold/folding.js'
import { addNew } from '../core/keys/collections.js'
import type { Collector, Comparator, Output } from '../core/types.js'
import { byOrder } from '../order/internal/ranking.js'
import { sortRanked } from '../order/internal/sort.js'
import { grouper, type Groups } from './internal/grouping.js'
import { checkPadding, resultOrEmpty } from './internal/padding.js'

/** A table in which each row's `cells` are in line with `columns`. */
export interface Pivot<K, C, R> {
  columns: C[]
  rows: { key: K; cells: R[] }[]
}

/** The options of `pivoting`. */
export interface PivotOptions<C> {
  /** Orders the columns, which are otherwise as first seen. */
  columnOrder?: Comparator<C> | undefined
}

interface Table<K, C> {
  columns: Set<C>
  /** The state of each row is a grouping by column. */
  rows: Groups<K>
}

/**
 * A pivot table, with the downstream's result in each cell, empty ones included. Rows and columns
 * are in first-seen order, unless `columnOrder` is given. More than 10,000,000 cells are a
 * `RangeError`.
 *
 * @example
 * pipe(['a2', 'b1', 'a2'], pivoting((id) => id[0], (id) => id[1], counting(), { columnOrder: naturalOrder }))
 * // => { columns: ['1', '2'], rows: [{ key: 'a', cells: [0, 2] }, { key: 'b', cells: [1, 0] }] }
 */
export function pivoting<T, const K, const C, R = T[], _ = unknown>(
  rowKey: (value: Output<T, _>) => K,
  columnKey: (value: Output<T, _>) => C,
  downstream?: Collector<Output<T, _>, R>,
  options?: PivotOptions<C>,
): Collector<T, Pivot<K, C, Output<R, _>>>
export function pivoting<T, const K, const C, R = T[], _ = unknown>(
  rowKey: (value: T) => K,
  columnKey: (value: T) => C,
  downstream?: Collector<T, R>,
  options?: PivotOptions<C>,
): Collector<T, Pivot<K, C, Output<R, _>>>
export function pivoting<T, K, C, R>(
  rowKey: (value: T) => K,
  columnKey: (value: T) => C,
  downstream?: Collector<T, R>,
  options: PivotOptions<C> = {},
): Collector<T, Pivot<K, C, R>> {
  checkCall('pivoting', arguments, 4)
  checkKey('pivoting', 'rowKey', rowKey)
  checkKey('pivoting', 'columnKey', columnKey)
  const fold = downstreamOf('pivoting', downstream)
  checkRecord('pivoting', 'options', options)
  const { columnOrder } = options
  const rankings = columnOrder === undefined ? [] : [byOrder('pivoting', columnOrder, 1)]
  const cells = grouper<T, C, R>('pivoting', fold)
  const { init, stateOf, combine, regroups } = grouper<T, K, unknown>(
    'pivoting',
    cells as unknown as Downstream<T, unknown>,
  )
  return folding<T, Table<K, C>, Pivot<K, C, R>>('pivoting', {
    init: (scope) => ({ columns: new Set(), rows: init(scope) }),
    step(value, table) {
      const row = stateOf(table.rows, rowKey(value)) as Groups<C>
      const column = columnKey(value)
      const { size } = row.states
      const state = cells.stateOf(row, column)
      if (row.states.size > size) addNew('pivoting', table.columns, column)
      cells.stepGroup(value, state)
    },
    combine:
      combine &&
      ((into, from) => {
        for (const column of from.columns) addNew('pivoting', into.columns, column)
        combine(into.rows, from.rows)
      }),
    regroups,
    finish({ columns: seen, rows: { states } }) {
      checkPadding('pivoting', 'cells', seen.size * states.size)
      const columns = sortRanked([...seen], rankings)
      const cellsOf = (row: Groups<C>): R[] =>
        columns.map((column) => resultOrEmpty(fold, row, column))
      return {
        columns,
        rows: Array.from(states, ([key, row]) => ({ key, cells: cellsOf(row as Groups<C>) })),
      }
    },
  })
}
