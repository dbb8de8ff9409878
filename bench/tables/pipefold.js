import {
  aggregateBy,
  binning,
  counting,
  groupingBy,
  median,
  pipe,
  pivoting,
  rankBy,
  summarizing,
  summing,
  toArray,
  values,
} from '../../dist/esm/index.js'

export default {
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
  rank: ({ orders }) =>
    pipe(
      orders,
      rankBy((o) => o.amount),
      values(),
      toArray(),
    ),
}
