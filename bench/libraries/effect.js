import * as A from 'effect/Array'
import { pipe } from 'effect/Function'
import * as I from 'effect/Iterable'
import * as N from 'effect/Number'
import * as Order from 'effect/Order'
import * as R from 'effect/Record'

const byAmount = Order.mapInput(Order.Number, (o) => o.amount)
const byRegion = Order.mapInput(Order.String, (o) => o.region)

export default {
  filterMapSum: ({ orders }) =>
    pipe(
      orders,
      I.filter((o) => o.status === 'paid'),
      I.map((o) => o.amount * 1.2),
      N.sumAll,
    ),
  filterMapToArray: ({ orders }) =>
    pipe(
      orders,
      I.filter((o) => o.amount > 500),
      I.map((o) => o.id),
      A.fromIterable,
    ),
  filterGroupBy: ({ orders }) =>
    pipe(
      orders,
      I.filter((o) => o.status === 'paid'),
      I.groupBy((o) => o.region),
    ),
  groupedSum: ({ orders }) =>
    pipe(
      orders,
      I.groupBy((o) => o.region),
      R.map(I.reduce(0, (sum, o) => sum + o.amount)),
    ),
  twoLevelCount: ({ orders }) =>
    pipe(
      orders,
      I.groupBy((o) => o.region),
      R.map((group) =>
        pipe(
          group,
          I.groupBy((o) => o.product),
          R.map(A.length),
        ),
      ),
    ),
  fourAggregates: ({ orders }) =>
    pipe(
      orders,
      I.groupBy((o) => o.region),
      R.map((group) => ({
        count: group.length,
        sum: I.reduce(group, 0, (sum, o) => sum + o.amount),
        mean: I.reduce(group, 0, (sum, o) => sum + o.year) / group.length,
        best: A.max(group, byAmount),
      })),
    ),
  tupleKeys: ({ orders }) =>
    pipe(
      orders,
      I.groupBy((o) => `${o.region}|${o.year}`),
      R.map(A.length),
    ),
  flatMapDistinct: ({ orders }) =>
    pipe(
      orders,
      I.flatMap((o) => o.tags),
      (tags) => [...new Set(tags)],
    ),
  topTen: ({ orders }) => pipe(orders, A.sort(Order.flip(byAmount)), A.take(10)),
  sortByTwoKeys: ({ orders }) => pipe(orders, A.sortBy(byRegion, Order.flip(byAmount))),
  hashJoin({ orders, customers }) {
    const byId = new Map(I.map(customers, (c) => [c.id, c]))
    return pipe(
      orders,
      I.filter((o) => byId.has(o.customerId)),
      I.map((o) => [o, byId.get(o.customerId)]),
      A.fromIterable,
    )
  },
  earlyExit: ({ orders }) =>
    pipe(
      orders,
      I.filter((o) => o.status === 'open'),
      I.map((o) => o.id),
      I.take(10),
      A.fromIterable,
    ),
  forOf({ orders }) {
    let total = 0
    for (const gross of pipe(
      orders,
      I.filter((o) => o.status === 'paid'),
      I.map((o) => o.amount * 1.2),
      I.filter((n) => n > 100),
    ))
      total += gross
    return total
  },
  generatorSource: ({ stream }) =>
    pipe(
      stream(),
      I.filter((o) => o.status === 'paid'),
      I.map((o) => o.amount * 1.2),
      N.sumAll,
    ),
}
