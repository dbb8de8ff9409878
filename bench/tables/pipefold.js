import {
  aggregateBy,
  binning,
  counting,
  derive,
  groupingBy,
  lagOf,
  median,
  pipe,
  pivoting,
  pivotTable,
  rankBy,
  running,
  summarizing,
  summing,
  toArray,
  values,
} from '../../dist/esm/index.js'

const AXES = { rows: ['region', 'product'], columns: ['year', 'quarter'] }

export default {
  pivotSum: ({ sales }) =>
    pipe(
      sales,
      pivotTable(
        AXES,
        summing((s) => s.amount),
      ),
    ),
  pivotMedian: ({ sales }) =>
    pipe(
      sales,
      pivotTable(
        AXES,
        median((s) => s.amount),
      ),
    ),
  groupedMedian: ({ orders }) =>
    pipe(
      orders,
      groupingBy(
        (o) => o.region,
        median((o) => o.amount),
      ),
    ),
  groupedSummary: ({ orders }) =>
    pipe(
      orders,
      groupingBy(
        (o) => o.region,
        summarizing((o) => o.amount),
      ),
    ),
  groupedSummaryByName: ({ orders }) => pipe(orders, groupingBy('region', summarizing('amount'))),
  histogram: ({ orders }) =>
    pipe(
      orders,
      binning((o) => o.amount, { width: 50 }, counting()),
    ).map(({ from, value }) => [from, value]),
  twoTextKeys: ({ orders }) =>
    pipe(
      orders,
      aggregateBy(
        { region: (o) => o.region, product: (o) => o.product },
        { count: counting(), total: summing((o) => o.amount) },
      ),
    ),
  threeKeys: ({ orders }) =>
    pipe(
      orders,
      aggregateBy(
        { region: (o) => o.region, year: (o) => o.year, status: (o) => o.status },
        { count: counting(), total: summing((o) => o.amount) },
      ),
    ),
  pivot: ({ orders }) =>
    pipe(
      orders,
      pivoting(
        (o) => o.region,
        (o) => o.year,
        summing((o) => o.amount),
        { columnOrder: (a, b) => a - b },
      ),
    ).rows,
  derive: ({ sales }) =>
    pipe(
      sales,
      derive(
        {
          total: summing((s) => s.amount),
          soFar: running(summing((s) => s.amount)),
          before: lagOf((s) => s.amount),
          net: (s) => s.amount * 0.8,
        },
        { by: 'region' },
      ),
      toArray(),
    ),
  rank: ({ orders }) =>
    pipe(
      orders,
      rankBy((o) => o.amount),
      values(),
      toArray(),
    ),
}
