import * as A from 'effect/Array'
import { pipe } from 'effect/Function'
import * as I from 'effect/Iterable'
import * as Order from 'effect/Order'
import * as R from 'effect/Record'

export default (orders) =>
  pipe(
    orders,
    I.filter((o) => o.status === 'paid'),
    I.groupBy((o) => o.region),
    R.map((group) => {
      const total = I.reduce(group, 0, (sum, o) => sum + o.amount)
      return { count: group.length, total, mean: total / group.length }
    }),
    R.toEntries,
    A.sortWith(([, group]) => group.total, Order.flip(Order.Number)),
    A.take(5),
  )
