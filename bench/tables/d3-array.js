import { bin, extent, flatRollup, mean, median, rank, rollup, sort, sum, union } from 'd3-array'
import { GROUPINGS } from './subtotals.js'

const KEYS = {
  region: (s) => s.region,
  product: (s) => s.product,
  year: (s) => s.year,
  quarter: (s) => s.quarter,
}

const subtotals = (sales, aggregate) =>
  GROUPINGS.map((names) =>
    rollup(sales, (group) => aggregate(group, (s) => s.amount), ...names.map((name) => KEYS[name])),
  )

export default {
  pivotSum: ({ sales }) => subtotals(sales, sum),
  pivotMedian: ({ sales }) => subtotals(sales, median),
  groupedMedian: ({ orders }) =>
    rollup(
      orders,
      (group) => median(group, (o) => o.amount),
      (o) => o.region,
    ),
  groupedSummary: ({ orders }) =>
    rollup(
      orders,
      (group) => {
        const [min, max] = extent(group, (o) => o.amount)
        return {
          count: group.length,
          sum: sum(group, (o) => o.amount),
          min,
          max,
          mean: mean(group, (o) => o.amount),
        }
      },
      (o) => o.region,
    ),
  histogram: ({ orders }) =>
    bin()
      .value((o) => o.amount)
      .thresholds(20)(orders)
      .map((group) => [group.x0, group.length]),
  twoTextKeys: ({ orders }) =>
    flatRollup(
      orders,
      (group) => ({ count: group.length, total: sum(group, (o) => o.amount) }),
      (o) => o.region,
      (o) => o.product,
    ).map(([region, product, { count, total }]) => ({ region, product, count, total })),
  threeKeys: ({ orders }) =>
    flatRollup(
      orders,
      (group) => ({ count: group.length, total: sum(group, (o) => o.amount) }),
      (o) => o.region,
      (o) => o.year,
      (o) => o.status,
    ).map(([region, year, status, { count, total }]) => ({ region, year, status, count, total })),
  pivot({ orders }) {
    const sums = rollup(
      orders,
      (group) => sum(group, (o) => o.amount),
      (o) => o.region,
      (o) => o.year,
    )
    const years = sort(union(...Array.from(sums.values(), (row) => row.keys())))
    return Array.from(sums, ([key, row]) => ({
      key,
      cells: years.map((year) => row.get(year) ?? 0),
    }))
  },
  derive({ sales }) {
    const groups = rollup(
      sales,
      (group) => ({ total: sum(group, (s) => s.amount), soFar: 0, last: undefined }),
      (s) => s.region,
    )
    return sales.map((sale) => {
      const group = groups.get(sale.region)
      const before = group.last
      group.last = sale.amount
      return Object.assign({}, sale, {
        total: group.total,
        soFar: (group.soFar += sale.amount),
        before,
        net: sale.amount * 0.8,
      })
    })
  },
  rank: ({ orders }) =>
    Array.from(
      rank(orders, (o) => o.amount),
      (place) => place + 1,
    ),
}
