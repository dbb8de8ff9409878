import { aggregateBy, counting, derive, filter, pipe, rankOf, toArray } from 'pipefold'

export default (orders) =>
  pipe(
    orders,
    aggregateBy('product', { count: counting() }),
    derive({ place: rankOf([(row) => row.count, 'desc']) }),
    filter((row) => row.place <= 10),
    toArray(),
  )
