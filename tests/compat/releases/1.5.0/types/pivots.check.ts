import { expectTypeOf } from 'expect-type'
import * as P from 'pipefold'
import { rows, type Row } from './rows.js'

const table = P.pipe(
  rows,
  P.pivotTable(
    {
      rows: [
        { key: 'a', order: (x, y) => x.localeCompare(y) },
        { key: 'n', measure: P.summing((x) => x.b), top: 5 },
      ],
      columns: [(x) => x.at, { key: (x) => x.b % 4, fixed: [1, 2], other: null }, 'b'],
    },
    P.teeing({ sum: P.summing((x) => x.b), n: P.counting() }),
  ),
)
type Cell = { sum: number; n: number }
export const props: P.PivotTable<Cell> = table

const trimmed = P.pipe(
  rows,
  P.pivotTable({
    rows: [{ key: 'b', measure: P.summing('b'), minShare: 0.05 }],
    columns: [{ key: 'b', fixed: [1, 2], showOther: false }],
  }),
)
expectTypeOf(trimmed.rows[0].key).toEqualTypeOf<number | 'Other'>()
expectTypeOf(trimmed.columns[0].key).toEqualTypeOf<1 | 2>()

// pivotGrid

type Grid = P.PivotGrid<Cell, string | number | null, Date | number | null>
expectTypeOf(P.pipe(table, P.pivotGrid())).toEqualTypeOf<Grid>()
expectTypeOf(P.pivotGrid({ totals: false })(table)).toEqualTypeOf<Grid>()
const grid = P.pipe(
  table,
  P.pivotGrid({
    isRowOpen: (row, depth) => row.total.sum > depth,
    isColumnOpen: (column) => column.key instanceof Date && column.index,
  }),
)
expectTypeOf(grid).toEqualTypeOf<Grid>()
expectTypeOf(grid.rows[0].cells).toEqualTypeOf<Cell[]>()
expectTypeOf(grid.header[0][0].heading?.total).toEqualTypeOf<Cell | undefined>()
export const gridProps: P.PivotGrid<Cell> = grid
expectTypeOf(
  P.pipe(rows, P.pivotTable({ rows: ['a'], columns: ['b'] }, P.counting()), P.pivotGrid()),
).toEqualTypeOf<P.PivotGrid<number, string, number>>()
expectTypeOf(
  P.pipe(
    rows,
    P.pivotTable({ rows: ['a'], columns: ['b'] }, P.counting()),
    P.pivotGrid({ isRowOpen: (row) => row.key.length > row.total }),
  ),
).toEqualTypeOf<P.PivotGrid<number, string, number>>()
declare const gridOptions: P.PivotGridOptions<Cell>
expectTypeOf(P.pipe(props, P.pivotGrid(gridOptions))).toEqualTypeOf<P.PivotGrid<Cell>>()
const storedGrid = P.pivotGrid({ totals: false })
expectTypeOf(P.pipe(table, storedGrid)).toEqualTypeOf<Grid>()
const storedWithCallback = P.pivotGrid({ isRowOpen: (row: P.PivotRow<Cell>) => row.total.n })
expectTypeOf(storedWithCallback(table)).toEqualTypeOf<P.PivotGrid<Cell>>()
// @ts-expect-error rows are not a pivot table
P.pipe(rows, P.pivotGrid())
// @ts-expect-error a row has no index
P.pipe(table, P.pivotGrid({ isRowOpen: (row) => row.index }))
