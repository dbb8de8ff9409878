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
expectTypeOf(table.rows[0].key).toEqualTypeOf<string>()
expectTypeOf(table.rows[0].children[0].key).toEqualTypeOf<number | null | 'Other'>()
expectTypeOf(table.rows[0].children[0].others).toEqualTypeOf<(number | null)[] | undefined>()
expectTypeOf(table.rows[0].children[0].children).toEqualTypeOf<[]>()
expectTypeOf(table.columns[0].key).toEqualTypeOf<Date>()
expectTypeOf(table.columns[0].children[0].key).toEqualTypeOf<1 | 2 | null>()
expectTypeOf(table.columns[0].children[0].children[0].key).toEqualTypeOf<number>()
expectTypeOf(table.rows[0].cells[table.columns[0].index]).toEqualTypeOf<Cell>()
export const props: P.PivotTable<Cell> = table

expectTypeOf(P.pipe(rows, P.pivotTable({ rows: ['a'] })).totals.total).toEqualTypeOf<Row[]>()
P.pipe(
  rows,
  P.pivotTable({
    columns: [
      { key: 'a', measure: [P.median((x) => x.b), 'asc'], order: P.naturalOrder },
      { key: (x) => x.a, order: new Intl.Collator().compare },
    ],
  }),
)

const trimmed = P.pipe(
  rows,
  P.pivotTable({
    rows: [{ key: 'b', measure: P.summing('b'), minShare: 0.05 }],
    columns: [{ key: 'b', fixed: [1, 2], showOther: false }],
  }),
)
expectTypeOf(trimmed.rows[0].key).toEqualTypeOf<number | 'Other'>()
expectTypeOf(trimmed.columns[0].key).toEqualTypeOf<1 | 2>()

declare const chosen: ('a' | 'b')[]
const picked = P.pipe(
  rows,
  P.pivotTable({ rows: chosen.map((key) => ({ key, top: 5 })), columns: chosen }, P.counting()),
)
expectTypeOf(picked.rows).toEqualTypeOf<P.PivotRow<number, string | number>[]>()
expectTypeOf(picked.columns).toEqualTypeOf<P.PivotColumn<number, string | number>[]>()
declare const levels: P.PivotLevel<Row>[]
expectTypeOf(P.pipe(rows, P.pivotTable({ rows: levels }, P.counting())).rows).toEqualTypeOf<
  P.PivotRow<number>[]
>()

const storedByDownstream = P.pivotTable(
  { rows: ['a'] },
  P.summing((x: Row) => x.b),
)
expectTypeOf(storedByDownstream(rows).rows[0].key).toEqualTypeOf<string>()
const storedByKey = P.pivotTable(
  { rows: [(x: Row) => x.a], columns: ['b'] },
  P.summing((x) => x.b),
)
expectTypeOf(storedByKey(rows).columns[0].key).toEqualTypeOf<number>()
const inGroups = P.pipe(
  rows,
  P.groupingBy(
    (x) => x.a,
    P.pivotTable(
      { rows: ['b'] },
      P.maxOf((x) => x.at),
    ),
  ),
)
expectTypeOf(inGroups.get('')?.rows[0].total).toEqualTypeOf<Date | undefined>()
P.pivotTable(
  // @ts-expect-error no such column
  { rows: ['c'] },
  P.summing((x: Row) => x.b),
)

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

// flattenTree

const [line] = P.pipe(
  table.rows,
  P.flattenTree((row, depth) => row.id.length > depth),
)
expectTypeOf(line.node.key).toEqualTypeOf<string | number | null>()
expectTypeOf(line.parent?.total).toEqualTypeOf<Cell | undefined>()
expectTypeOf(P.pipe(picked.rows, P.flattenTree())).toEqualTypeOf<
  Iterable<P.FlatNode<P.PivotRow<number, string | number>>>
>()
expectTypeOf(
  P.pipe(
    rows,
    P.toTree(
      (x) => x.b,
      (x) => x.n,
    ),
    P.flattenTree((node) => node.value.b),
  ),
).toEqualTypeOf<Iterable<P.FlatNode<P.TreeNode<Row>>>>()
const [group] = P.pipe(P.pipe(rows, P.nesting([(x) => x.a, (x) => x.b])).children, P.flattenTree())
expectTypeOf(group.node.key).toEqualTypeOf<string | number>()
const storedTree = P.flattenTree((row: P.PivotRow<number>) => row.total)
expectTypeOf(storedTree(picked.rows)).toEqualTypeOf<Iterable<P.FlatNode<P.PivotRow<number>>>>()
