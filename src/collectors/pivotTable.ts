import { checkNoSurplus, checkNotData } from '../core/arguments/calls.js'
import { andThen, gathering } from '../core/fold/fold.js'
import { warnOfUnknownOptions } from '../core/warnings/ignoredOptions.js'
import { checkRecord } from '../core/checks/values.js'
import { EXPLAINS } from '../core/checks/wording.js'
import { downstreamOf } from '../core/fold/downstream.js'
import { folding } from '../core/fold/folding.js'
import type { Collector, Output } from '../core/types.js'
import { watchFold } from '../core/warnings/missingColumns.js'
import { axisOf } from './internal/pivot/axis.js'
import { cellsOf } from './internal/pivot/cells.js'
import { codeKeys, fewestLines } from './internal/pivot/keys.js'
import { levelsOf } from './internal/pivot/levels.js'
import { resultOf } from './internal/pivot/result.js'
import type {
  AnnotatedLevel,
  PivotColumns,
  PivotLevel,
  PivotRows,
  PivotTable,
} from './internal/pivot/types.js'

/**
 * A pivot table with any number of levels on both axes, and a subtotal at each. Every number is the
 * downstream's result over exactly the elements under its row and its column, in source order. So a
 * median or a distinct count is right in every subtotal, and in "Other". See
 * [the guide](pivot-tables.md).
 *
 * The result is `{ rows, columns, totals }`, in plain data. A heading has an `id`, a `key`, a `total`
 * and `children`. A row has `cells`, and a column has its `index` into them. `pivotGrid` lays it out
 * flat, for a screen or a CSV file.
 *
 * It holds all elements. For one level on each axis, `pivoting` streams and is lighter. More than
 * 10,000,000 cells, the totals included, are a `RangeError`.
 *
 * @form `pivotTable({ rows: ['region', 'product'], columns: ['year'] }, counting())` has levels by
 *   name.
 * @form `pivotTable({ rows: [{ key: 'product', top: 5 }] }, counting())` has a level with options.
 * @form `pivotTable({ rows: [{ key: 'product', measure: summing('amount'), minShare: 0.05 }] }, counting())`
 *   puts the products with under 5% of the amount in "Other".
 * @param levels `rows` and `columns` are lists of levels, outermost first. A level is a property name,
 *   a key function, or a record with a `key` and any of `order`, `measure`, `top`, `fixed`, `minShare`,
 *   `other` and `showOther`. `PivotLevelOptions` explains each.
 * @param downstream The collector that is run on each cell and each total, such as `counting()`. It
 *   defaults to `toArray()`.
 * @keywords pivot, crosstab, subtotals, top n with other, other category, grand total, multi level
 *   pivot, excel pivot, report, group small slices, percentage threshold
 * @example
 * const sales = [{ shop: 'a', year: 2025 }, { shop: 'b', year: 2026 }, { shop: 'b', year: 2026 }]
 * const table = pipe(sales, pivotTable({ rows: [{ key: 'shop', top: 1 }], columns: ['year'] }, counting()))
 * table.columns.map((column) => column.key) // => [2025, 2026]
 * table.rows.map((row) => [row.key, row.cells]) // => [['b', [0, 2]], ['Other', [1, 0]]]
 */
export function pivotTable<
  T,
  const RowLevels extends readonly PivotLevel<Output<T, _>>[],
  const ColumnLevels extends readonly PivotLevel<Output<T, _>>[],
  R = T[],
  _ = unknown,
>(
  levels: { rows?: RowLevels | undefined; columns?: ColumnLevels | undefined },
  downstream?: Collector<Output<T, _>, R>,
): Collector<
  T,
  Output<
    {
      rows: PivotRows<T, RowLevels, R>
      columns: PivotColumns<T, ColumnLevels, R>
      totals: { cells: R[]; total: R }
    },
    _
  >
>
export function pivotTable<
  T,
  const RowLevels extends readonly PivotLevel<T>[],
  const ColumnLevels extends readonly PivotLevel<T>[],
  R = T[],
  _ = unknown,
>(
  levels: { rows?: RowLevels | undefined; columns?: ColumnLevels | undefined } & {
    [axis in 'rows' | 'columns']?: readonly AnnotatedLevel<T>[] | undefined
  },
  downstream?: Collector<T, R>,
): Collector<
  T,
  Output<
    {
      rows: PivotRows<T, RowLevels, R>
      columns: PivotColumns<T, ColumnLevels, R>
      totals: { cells: R[]; total: R }
    },
    _
  >
>
// TypeScript reports only the last overload, so this one is simple.
export function pivotTable<T, R = T[], _ = unknown>(
  levels: {
    rows?: readonly PivotLevel<Output<T, _>>[] | undefined
    columns?: readonly PivotLevel<Output<T, _>>[] | undefined
  },
  downstream?: Collector<T, R>,
): Collector<T, PivotTable<R>>
export function pivotTable(
  levels: { rows?: unknown; columns?: unknown },
  downstream?: Collector<unknown, unknown>,
): Collector<unknown, object> {
  checkNotData('pivotTable', levels)
  checkNoSurplus('pivotTable', arguments, 2)
  checkRecord('pivotTable', 'levels', levels)
  if (EXPLAINS) warnOfUnknownOptions('pivotTable', levels, ['rows', 'columns'])
  const axes = [levelsOf('rows', levels.rows), levelsOf('columns', levels.columns)]
  const fold = downstreamOf('pivotTable', downstream)
  const table = andThen(gathering(), (elements) => {
    const [rowLevels, columnLevels] = codeKeys(elements, axes)
    const columns = axisOf(columnLevels, elements, fewestLines(rowLevels))
    const rows = axisOf(rowLevels, elements, columns.size)
    return resultOf(rows, columns, cellsOf(elements, rows, columns, fold))
  })
  if (EXPLAINS)
    watchFold(
      'pivotTable',
      axes.flat().map(({ column }) => column),
      table,
    )
  return folding('pivotTable', table)
}
