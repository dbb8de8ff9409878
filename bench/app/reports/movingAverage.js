import { averaging, map, pipe, rolling, toArray } from 'pipefold'

export default (orders) =>
  pipe(
    orders,
    map((o) => o.amount),
    rolling(7, averaging(), { center: true }),
    toArray(),
  )
