import { aggregateFor, derive, lagOf, pipe, summing, toArray } from 'pipefold'

export default (orders) =>
  pipe(
    orders,
    aggregateFor([2024, 2025, 2026], 'year', { total: summing((o) => o.amount) }),
    derive({ before: lagOf((row) => row.total) }),
    toArray(),
  )
