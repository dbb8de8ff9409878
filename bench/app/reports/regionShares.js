import { aggregateBy, derive, pipe, shareOf, summing, toArray } from 'pipefold'

export default (orders) =>
  pipe(
    orders,
    aggregateBy('region', { total: summing((o) => o.amount) }),
    derive({ share: shareOf((row) => row.total) }),
    toArray(),
  )
