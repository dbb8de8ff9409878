import { aggregateBy, counting, filter, pipe, sortBy, summing, toArray } from 'pipefold'

export default (orders) =>
  pipe(
    orders,
    filter((o) => o.status === 'paid'),
    aggregateBy(['region', 'year'], { count: counting(), total: summing((o) => o.amount) }),
    sortBy([(row) => row.total, 'desc']),
    toArray(),
  )
