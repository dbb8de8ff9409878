import { distinct, map, pipe, sorted, toArray } from 'pipefold'

export default (orders) =>
  pipe(
    orders,
    map((o) => o.product),
    distinct(),
    sorted(),
    toArray(),
  )
