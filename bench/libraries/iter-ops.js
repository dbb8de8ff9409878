import { aggregate, distinct, filter, flatMap, map, pipeSync, reduce, take } from 'iter-ops'
import native from './native.js'

// It has no grouping or sorting. Its `aggregate` hands over an array to do those on.
const viaAggregate =
  (run) =>
  ({ orders }) =>
    pipeSync(
      orders,
      aggregate((all) => run({ orders: all })),
    ).first

export default {
  filterMapSum: ({ orders }) =>
    pipeSync(
      orders,
      filter((o) => o.status === 'paid'),
      map((o) => o.amount * 1.2),
      reduce((a, b) => a + b, 0),
    ).first,
  filterMapToArray: ({ orders }) => [
    ...pipeSync(
      orders,
      filter((o) => o.amount > 500),
      map((o) => o.id),
    ),
  ],
  filterGroupBy: ({ orders }) =>
    pipeSync(
      orders,
      filter((o) => o.status === 'paid'),
      reduce((groups, o) => {
        ;(groups[o.region] ??= []).push(o)
        return groups
      }, {}),
    ).first,
  groupedSum: ({ orders }) =>
    pipeSync(
      orders,
      reduce((sums, o) => sums.set(o.region, (sums.get(o.region) ?? 0) + o.amount), new Map()),
    ).first,
  twoLevelCount: viaAggregate(native.twoLevelCount),
  fourAggregates: viaAggregate(native.fourAggregates),
  tupleKeys: ({ orders }) =>
    pipeSync(
      orders,
      map((o) => `${o.region}|${o.year}`),
      reduce((counts, key) => counts.set(key, (counts.get(key) ?? 0) + 1), new Map()),
    ).first,
  flatMapDistinct: ({ orders }) => [
    ...pipeSync(
      orders,
      flatMap((o) => o.tags),
      distinct(),
    ),
  ],
  topTen: viaAggregate(native.topTen),
  sortByTwoKeys: viaAggregate(native.sortByTwoKeys),
  hashJoin({ orders, customers }) {
    const byId = new Map(
      pipeSync(
        customers,
        map((c) => [c.id, c]),
      ),
    )
    return [
      ...pipeSync(
        orders,
        filter((o) => byId.has(o.customerId)),
        map((o) => [o, byId.get(o.customerId)]),
      ),
    ]
  },
  earlyExit: ({ orders }) => [
    ...pipeSync(
      orders,
      filter((o) => o.status === 'open'),
      map((o) => o.id),
      take(10),
    ),
  ],
  forOf({ orders }) {
    let total = 0
    for (const gross of pipeSync(
      orders,
      filter((o) => o.status === 'paid'),
      map((o) => o.amount * 1.2),
      filter((n) => n > 100),
    ))
      total += gross
    return total
  },
  generatorSource: ({ stream }) =>
    pipeSync(
      stream(),
      filter((o) => o.status === 'paid'),
      map((o) => o.amount * 1.2),
      reduce((a, b) => a + b, 0),
    ).first,
}
