import { distinct, indexBy, mapNonNull, pipe, toArray } from 'pipefold'

export default function (orders, customers) {
  const names = pipe(
    customers,
    indexBy(
      (c) => c.id,
      (c) => c.name,
    ),
  )
  return pipe(
    orders,
    mapNonNull((o) => names.get(o.customerId)),
    distinct(),
    toArray(),
  )
}
