import {
  filter,
  flatMap,
  map,
  pipe,
  reduce,
  sum,
  take,
  toArray,
  toCount,
  toGrouped,
  toMap,
  toMaxWith,
  toMultiple,
  toSum,
  unique,
} from 'lfi'
import native from './native.js'

/** toMultiple gives every reducer the same value, so one that needs a field picks it here. */
const sumOf = (field) => ({ create: () => 0, add: (total, o) => total + field(o) })

export default {
  filterMapSum: ({ orders }) =>
    pipe(
      orders,
      filter((o) => o.status === 'paid'),
      map((o) => o.amount * 1.2),
      sum,
    ),
  filterMapToArray: ({ orders }) =>
    pipe(
      orders,
      filter((o) => o.amount > 500),
      map((o) => o.id),
      reduce(toArray()),
    ),
  filterGroupBy: ({ orders }) =>
    pipe(
      orders,
      filter((o) => o.status === 'paid'),
      map((o) => [o.region, o]),
      reduce(toGrouped(toArray(), toMap())),
    ),
  groupedSum: ({ orders }) =>
    pipe(
      orders,
      map((o) => [o.region, o.amount]),
      reduce(toGrouped(toSum(), toMap())),
    ),
  twoLevelCount: ({ orders }) =>
    pipe(
      orders,
      map((o) => [o.region, [o.product, o]]),
      reduce(toGrouped(toGrouped(toCount(), toMap()), toMap())),
    ),
  fourAggregates: ({ orders }) =>
    pipe(
      orders,
      map((o) => [o.region, o]),
      reduce(
        toGrouped(
          toMultiple({
            count: toCount(),
            sum: sumOf((o) => o.amount),
            years: sumOf((o) => o.year),
            best: toMaxWith((o) => o.amount),
          }),
          toMap(),
        ),
      ),
      map(([region, { years, ...group }]) => [region, { ...group, mean: years / group.count }]),
      reduce(toMap()),
    ),
  tupleKeys: ({ orders }) =>
    pipe(
      orders,
      map((o) => [`${o.region}|${o.year}`, o]),
      reduce(toGrouped(toCount(), toMap())),
    ),
  flatMapDistinct: ({ orders }) =>
    pipe(
      orders,
      flatMap((o) => o.tags),
      unique,
      reduce(toArray()),
    ),
  // It has no sort.
  topTen: native.topTen,
  sortByTwoKeys: native.sortByTwoKeys,
  hashJoin({ orders, customers }) {
    const byId = pipe(
      customers,
      map((c) => [c.id, c]),
      reduce(toMap()),
    )
    return pipe(
      orders,
      filter((o) => byId.has(o.customerId)),
      map((o) => [o, byId.get(o.customerId)]),
      reduce(toArray()),
    )
  },
  earlyExit: ({ orders }) =>
    pipe(
      orders,
      filter((o) => o.status === 'open'),
      map((o) => o.id),
      take(10),
      reduce(toArray()),
    ),
  forOf({ orders }) {
    let total = 0
    for (const gross of pipe(
      orders,
      filter((o) => o.status === 'paid'),
      map((o) => o.amount * 1.2),
      filter((n) => n > 100),
    ))
      total += gross
    return total
  },
  generatorSource: ({ stream }) =>
    pipe(
      stream(),
      filter((o) => o.status === 'paid'),
      map((o) => o.amount * 1.2),
      sum,
    ),
}
