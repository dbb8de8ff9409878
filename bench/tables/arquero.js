import { bin, from, op } from 'arquero'

// Every library starts from rows, so the time includes making a table of the columns needed.
export default {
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
  rank: ({ orders }) =>
    from(orders, ['amount']).orderby('amount').derive({ rank: op.rank() }).unorder().array('rank'),
}
