import type { PivotColumn, PivotRow, PivotTable } from '../../collectors/internal/pivot/types.js'
import type { NodeOf } from '../flattenTree.js'

/** A column of a `pivotGrid`. `R` is the type of a cell, and `K` that of the keys. */
export interface PivotGridColumn<R, K = unknown> {
  /** The keys from the top level down. The grand total has `[]`. */
  path: K[]
  /** The table's own heading. The grand total has none. */
  heading: PivotColumn<R, K> | undefined
  /** Whether this is the subtotal of an open column, or the grand total. */
  isTotal: boolean
}

/** A row of a `pivotGrid`. `R` is the type of a cell, and `K` that of the keys. */
export interface PivotGridRow<R, K = unknown> {
  /** The keys from the top level down. The grand total has `[]`. */
  path: K[]
  /** The table's own heading. The grand total has none. */
  heading: PivotRow<R, K> | undefined
  /** Whether this is an open row, which holds the subtotals of its children, or the grand total. */
  isTotal: boolean
  /** A result for each of the grid's `columns`, in their order. */
  cells: R[]
}

/** A `<th>` in the header of a `pivotGrid`. `R` is the type of a cell, and `K` that of the keys. */
export interface PivotGridHeaderCell<R, K = unknown> {
  /** The heading's key. The grand total has `undefined`. */
  key: K | undefined
  /** The table's own heading. A subtotal has the heading that it totals, and the grand total has none. */
  heading: PivotColumn<R, K> | undefined
  /** Whether this labels a subtotal or the grand total. It is false for a cell that spans children. */
  isTotal: boolean
  /** How many columns it covers. */
  colSpan: number
  /** How many lines of the header it covers. */
  rowSpan: number
}

/** Any result of `pivotGrid` whose cells are of type `R`. Use it for a component's props. */
export interface PivotGrid<R, RowKey = unknown, ColumnKey = unknown> {
  /** The columns from left to right. */
  columns: PivotGridColumn<R, ColumnKey>[]
  /** The rows from top to bottom. */
  rows: PivotGridRow<R, RowKey>[]
  /** The lines of a `<thead>`, without the corner above the rows' labels. There is at least one. */
  header: PivotGridHeaderCell<R, ColumnKey>[][]
}

/** The options of `pivotGrid`, for a table whose cells are of type `R`. */
export interface PivotGridOptions<R = unknown, RowKey = unknown, ColumnKey = unknown> {
  /** Gets a row that has children, and its depth from 0, and says whether to show them. It defaults to always. */
  isRowOpen?: ((row: PivotRow<R, RowKey>, depth: number) => unknown) | undefined
  /** Gets a column that has children, and its depth from 0, and says whether to show them. It defaults to always. */
  isColumnOpen?: ((column: PivotColumn<R, ColumnKey>, depth: number) => unknown) | undefined
  /** `false` leaves out every row and column that has `isTotal`. An axis with no headings keeps its grand total. */
  totals?: boolean | undefined
}

/** The type of the keys at any level of a pivot table's rows or columns. */
export type PivotKeyOf<Headings extends readonly unknown[]> =
  NodeOf<Headings[number]> extends infer Heading
    ? Heading extends { key: infer Key }
      ? Key
      : never
    : never

/** The grid of a pivot table of type `Table`. */
export type PivotGridOf<Table extends PivotTable<unknown>> = PivotGrid<
  Table['totals']['total'],
  PivotKeyOf<Table['rows']>,
  PivotKeyOf<Table['columns']>
>
