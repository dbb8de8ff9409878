import { filter, median, pipe, pivotTable } from 'pipefold'

export default (orders) =>
  pipe(
    orders,
    filter((o) => o.status === 'paid'),
    pivotTable(
      { rows: ['region', 'status'], columns: [{ key: 'year', order: 'asc' }] },
      median((o) => o.amount),
    ),
    (table) => table.rows.map((row) => row.cells),
  )
