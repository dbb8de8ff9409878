import { pipe, pivotTable, summing } from 'pipefold'

export default (orders) =>
  pipe(
    orders,
    pivotTable(
      { rows: [{ key: 'product', top: 5 }] },
      summing((o) => o.amount),
    ),
    (table) => table.rows.map((row) => [row.key, row.total]),
  )
