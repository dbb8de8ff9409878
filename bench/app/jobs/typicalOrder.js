import { groupingBy, median, pipe, toObject } from 'pipefold'

export default (orders) =>
  pipe(
    orders,
    groupingBy(
      (o) => o.region,
      median((o) => o.amount),
    ),
    toObject(),
  )
