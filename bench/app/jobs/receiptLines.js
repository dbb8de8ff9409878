import { joining, leftJoin, map, pipe } from 'pipefold'

export default (orders, customers) =>
  pipe(
    orders,
    leftJoin(
      customers,
      (o) => o.customerId,
      (c) => c.id,
    ),
    map(([o, c]) => `${c?.name ?? 'guest'}: ${o.amount}`),
    joining('\n'),
  )
