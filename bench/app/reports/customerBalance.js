import { derive, map, pipe, running, summing, toArray } from 'pipefold'

export default (orders) =>
  pipe(
    orders,
    derive({ balance: running(summing((o) => o.amount)) }, { by: 'customerId' }),
    map((o) => o.balance),
    toArray(),
  )
