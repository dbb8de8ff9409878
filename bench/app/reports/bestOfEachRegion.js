import { map, perGroup, pipe, toArray, topKBy } from 'pipefold'

export default (orders) =>
  pipe(
    orders,
    perGroup(
      (o) => o.region,
      topKBy(3, (o) => o.amount),
    ),
    map((o) => o.amount),
    toArray(),
  )
