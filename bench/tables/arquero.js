import { bin, from, op, rolling } from 'arquero'
import { GROUPINGS } from './subtotals.js'

function subtotals(sales, value) {
  const table = from(sales)
  return GROUPINGS.map((names) =>
    (names.length ? table.groupby(names) : table).rollup({ value }).objects(),
  )
}

// Every library starts from rows, so the time includes making a table of the columns needed.
export default {
  pivotSum: ({ sales }) => subtotals(sales, op.sum('amount')),
  pivotMedian: ({ sales }) => subtotals(sales, op.median('amount')),
  groupedMedian: ({ orders }) =>
    new Map(
      from(orders, ['region', 'amount'])
        .groupby('region')
        .rollup({ median: op.median('amount') })
        .objects()
        .map(({ region, median }) => [region, median]),
    ),
  groupedSummary: ({ orders }) =>
    new Map(
      from(orders, ['region', 'amount'])
        .groupby('region')
        .rollup({
          count: op.count(),
          sum: op.sum('amount'),
          min: op.min('amount'),
          max: op.max('amount'),
          mean: op.mean('amount'),
        })
        .objects()
        .map(({ region, ...summary }) => [region, summary]),
    ),
  histogram: ({ orders }) =>
    from(orders, ['amount'])
      .groupby({ start: bin('amount', { step: 50 }) })
      .count()
      .orderby('start')
      .objects()
      .map(({ start, count }) => [start, count]),
  threeKeys: ({ orders }) =>
    from(orders, ['region', 'year', 'status', 'amount'])
      .groupby('region', 'year', 'status')
      .rollup({ count: op.count(), total: op.sum('amount') })
      .objects(),
  pivot: ({ orders }) =>
    from(orders, ['region', 'year', 'amount'])
      .groupby('region')
      .pivot('year', { total: op.sum('amount') })
      .objects()
      .map(({ region, ...years }) => ({
        key: region,
        cells: Object.values(years).map((total) => total ?? 0),
      })),
  derive: ({ sales }) =>
    from(sales)
      .groupby('region')
      .derive({
        total: op.sum('amount'),
        soFar: rolling(op.sum('amount')),
        before: op.lag('amount'),
        net: (s) => s.amount * 0.8,
      })
      .objects(),
  rank: ({ orders }) =>
    from(orders, ['amount']).orderby('amount').derive({ rank: op.rank() }).unorder().array('rank'),
}
