// The state of `pivoting`, and what the run time and compiled code both do with it.
import { warnOfUnknownOptions } from '../../../core/warnings/ignoredOptions.js'
import { checkChoice, checkRecord } from '../../../core/checks/values.js'
import { EXPLAINS } from '../../../core/checks/wording.js'
import { identity } from '../../../core/fold/identity.js'
import { addNew, put } from '../../../core/keys/collections.js'
import type { Comparator } from '../../../core/types.js'
import { byOrder } from '../../../order/internal/ranking.js'
import { sortRanked } from '../../../order/internal/sort.js'
import { checkPadding } from './padding.js'

/** The downstream's state for each key. */
export type States = Map<unknown, object>

export interface PivotingState {
  columns: Set<unknown>
  /** For each row, the states of its cells by column. */
  rows: Map<unknown, States>
  /** Empty without totals. Else the states by row, those by column, and under the key 0 that of all. */
  totals: States[]
}

type Arrange = <V>(values: V[], key: (value: V) => unknown) => V[]

/** The options of `pivoting`, checked. */
export interface Layout {
  hasTotals: boolean
  arrangeRows: Arrange
  arrangeColumns: Arrange
}

interface Options {
  rowOrder?: Comparator<never> | undefined
  columnOrder?: Comparator<never> | undefined
  totals?: boolean | undefined
}

/** Sorts by keys with `order`, or leaves as it is without one. */
function arranging(order: Comparator<never> | undefined): Arrange {
  const ranking = order !== undefined && byOrder('pivoting', order, 1)
  return (values, key) => (ranking ? sortRanked(values, [{ ...ranking, key }]) : values)
}

export function layoutOf(options: Options = {}): Layout {
  checkRecord('pivoting', 'options', options)
  if (EXPLAINS) warnOfUnknownOptions('pivoting', options, ['rowOrder', 'columnOrder', 'totals'])
  const { totals: hasTotals = false } = options
  checkChoice('pivoting', 'totals', hasTotals, [true, false])
  return {
    hasTotals,
    arrangeRows: arranging(options.rowOrder),
    arrangeColumns: arranging(options.columnOrder),
  }
}

export const emptyPivot = (layout?: Layout): PivotingState => ({
  columns: new Set(),
  rows: new Map(),
  totals: layout?.hasTotals ? [new Map(), new Map(), new Map()] : [],
})

export const rowOfPivot = ({ rows }: PivotingState, key: unknown): States =>
  rows.get(key) ?? put('pivoting', rows, key, new Map())

/** It is checked as the table grows, since the states of too many rows would fill the memory first. */
const checkSize = ({ rows, columns }: PivotingState): void =>
  checkPadding('pivoting', 'cells', columns.size * rows.size)

export function openCell(
  table: PivotingState,
  row: States,
  column: unknown,
  state: object,
): object {
  put('pivoting', row, column, state)
  addNew('pivoting', table.columns, column)
  checkSize(table)
  return state
}

/** An element's key in the Map at `index` of `totals`. */
export const keyOfTotal = (index: number, rowKey: unknown, column: unknown): unknown =>
  index === 0 ? rowKey : index === 1 ? column : 0

/** Adds the later table `from` to `into`. `combineOne` does so for one state, whose counterpart is at `key` of `states`. */
export function mergePivots(
  into: PivotingState,
  from: PivotingState,
  combineOne: (states: States, key: unknown, state: object) => void,
): void {
  const merge = (target: States, states: States): void =>
    states.forEach((state, key) => combineOne(target, key, state))
  for (const column of from.columns) addNew('pivoting', into.columns, column)
  from.rows.forEach((row, key) => merge(rowOfPivot(into, key), row))
  checkSize(into)
  into.totals.forEach((states, index) => merge(states, from.totals[index] ?? new Map()))
}

/** The finished table. `resultOf` finishes a state, and gets `undefined` for an empty cell. */
export function pivotOf(
  table: PivotingState,
  resultOf: (state: object | undefined) => unknown,
  layout?: Layout,
): object {
  const [byRow, byColumn, all] = table.totals
  const seenColumns = [...table.columns]
  const columns = layout?.arrangeColumns(seenColumns, identity) ?? seenColumns
  const cellsOf = (row: States): unknown[] => columns.map((column) => resultOf(row.get(column)))
  const seenRows: { key: unknown; row: States }[] = []
  table.rows.forEach((row, key) => seenRows.push({ key, row }))
  const rows = (layout?.arrangeRows(seenRows, ({ key }) => key) ?? seenRows).map(({ key, row }) =>
    byRow
      ? { key, cells: cellsOf(row), total: resultOf(byRow.get(key)) }
      : { key, cells: cellsOf(row) },
  )
  return all
    ? { columns, rows, totals: { cells: cellsOf(byColumn), total: resultOf(all.get(0)) } }
    : { columns, rows }
}
