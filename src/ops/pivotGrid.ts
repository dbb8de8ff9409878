import type { PivotColumn, PivotRow, PivotTable } from '../collectors/internal/pivot/types.js'
import { checkNoSurplus } from '../core/arguments/calls.js'
import { fail } from '../core/checks/fail.js'
import { checkPredicate } from '../core/checks/functions.js'
import { checkChoice, checkRecord } from '../core/checks/values.js'
import { EXPLAINS } from '../core/checks/wording.js'
import type { Output } from '../core/types.js'
import { warnOfUnknownOptions } from '../core/warnings/ignoredOptions.js'
import { columnsOf, rowsOf } from './internal/gridLayout.js'
import type { PivotGrid, PivotGridOf, PivotGridOptions, PivotKeyOf } from './internal/gridTypes.js'

const always = (): boolean => true

function isPivotTable(value: unknown): boolean {
  const { rows, columns, totals } = Object(value) as Partial<PivotTable<unknown>>
  const areHeadings = (list: (PivotRow<unknown> | PivotColumn<unknown>)[] | undefined): boolean =>
    Array.isArray(list) && list.every((heading) => Array.isArray(heading?.children))
  return areHeadings(rows) && areHeadings(columns) && Array.isArray(totals?.cells)
}

/**
 * Lays the result of `pivotTable` out flat, for a screen, a CSV file or a chart. The result is
 * `{ columns, rows, header }`, in plain data. Each row has `cells` in line with `columns`, and
 * `header` has the lines of a `<thead>`, with their spans. See [the guide](pivot-tables.md).
 *
 * A row or a column has the `path` of its keys from the top level down, and the table's own `heading`.
 * An open row comes before its children, and an open column's subtotal after them. The grand total
 * comes last on each axis, with the path `[]` and no heading. `isTotal` is true for all of these. A
 * closed heading is like a leaf.
 *
 * It computes no result: the cells are the table's own. So lay the same table out again when a user
 * opens a heading. Outside a `pipe`, annotate a callback, as in `(row: PivotRow<number>) => …`, so that
 * the cells keep their type.
 *
 * @form `pivotGrid()` shows every heading and every total.
 * @form `pivotGrid({ isRowOpen: (row) => open.has(row.id) })` shows the children of open rows only.
 * @form `pivotGrid({ totals: false })` leaves out the totals, for a chart or a running total.
 * @param options `isRowOpen` and `isColumnOpen` get a heading that has children, and its depth, and say
 *   whether to show the children. `totals: false` leaves out everything with `isTotal`, but an axis with
 *   no headings keeps its grand total.
 * @keywords flatten pivot table, render pivot table, html table, export csv, spreadsheet, colspan,
 *   rowspan, multi level header, expand and collapse, wide rows
 * @example
 * const sales = [{ shop: 'a', year: 2025 }, { shop: 'b', year: 2026 }, { shop: 'b', year: 2026 }]
 * const grid = pipe(sales, pivotTable({ rows: ['shop'], columns: ['year'] }, counting()), pivotGrid())
 * grid.columns.map((column) => column.path) // => [[2025], [2026], []]
 * grid.rows.map((row) => [row.path, row.cells]) // => [[['a'], [1, 0, 1]], [['b'], [0, 2, 2]], [[], [1, 2, 3]]]
 */
export function pivotGrid(options?: {
  isRowOpen?: undefined
  isColumnOpen?: undefined
  totals?: boolean | undefined
}): <Table extends PivotTable<unknown>>(table: Table) => PivotGridOf<Table>
export function pivotGrid<Table extends PivotTable<unknown>, _ = unknown>(
  options?: Output<
    PivotGridOptions<
      Table['totals']['total'],
      PivotKeyOf<Table['rows']>,
      PivotKeyOf<Table['columns']>
    >,
    _
  >,
): (table: Table) => Output<PivotGridOf<Table>, _>
export function pivotGrid<R, RowKey = unknown, ColumnKey = unknown>(
  options?: PivotGridOptions<R, RowKey, ColumnKey>,
): (table: PivotTable<R, RowKey, ColumnKey>) => PivotGrid<R, RowKey, ColumnKey>
export function pivotGrid(
  options: PivotGridOptions = {},
): (table: PivotTable<unknown>) => PivotGrid<unknown> {
  if (isPivotTable(options))
    fail('pivotGrid', 'call', 'the table must come last', options, 'write pipe(table, pivotGrid())')
  checkNoSurplus('pivotGrid', arguments, 1)
  checkRecord('pivotGrid', 'options', options)
  if (EXPLAINS) warnOfUnknownOptions('pivotGrid', options, ['isRowOpen', 'isColumnOpen', 'totals'])
  const { isRowOpen = always, isColumnOpen = always, totals = true } = options
  checkPredicate('pivotGrid', 'isRowOpen', isRowOpen)
  checkPredicate('pivotGrid', 'isColumnOpen', isColumnOpen)
  checkChoice('pivotGrid', 'totals', totals, [true, false])
  return (table) => {
    if (!isPivotTable(table))
      fail('pivotGrid', 'table', 'table must be the result of pivotTable', table)
    const { columns, header } = columnsOf(table, isColumnOpen, totals)
    return { columns, rows: rowsOf(table, isRowOpen, totals, columns), header }
  }
}
