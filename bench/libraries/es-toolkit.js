import {
  countBy,
  flatMap,
  groupBy,
  keyBy,
  mapValues,
  maxBy,
  meanBy,
  orderBy,
  sum,
  sumBy,
  take,
  uniq,
} from 'es-toolkit'
import native from './native.js'

// It has no filter or map of its own, and leaves those to the array methods.
export default {
  ...native,
  filterMapSum: ({ orders }) =>
    sum(orders.filter((o) => o.status === 'paid').map((o) => o.amount * 1.2)),
  filterGroupBy: ({ orders }) =>
    groupBy(
      orders.filter((o) => o.status === 'paid'),
      (o) => o.region,
    ),
  groupedSum: ({ orders }) =>
    mapValues(
      groupBy(orders, (o) => o.region),
      (group) => sumBy(group, (o) => o.amount),
    ),
  twoLevelCount: ({ orders }) =>
    mapValues(
      groupBy(orders, (o) => o.region),
      (group) => countBy(group, (o) => o.product),
    ),
  fourAggregates: ({ orders }) =>
    mapValues(
      groupBy(orders, (o) => o.region),
      (group) => ({
        count: group.length,
        sum: sumBy(group, (o) => o.amount),
        mean: meanBy(group, (o) => o.year),
        best: maxBy(group, (o) => o.amount),
      }),
    ),
  tupleKeys: ({ orders }) => countBy(orders, (o) => `${o.region}|${o.year}`),
  flatMapDistinct: ({ orders }) => uniq(flatMap(orders, (o) => o.tags)),
  topTen: ({ orders }) => take(orderBy(orders, [(o) => o.amount], ['desc']), 10),
  sortByTwoKeys: ({ orders }) =>
    orderBy(orders, [(o) => o.region, (o) => o.amount], ['asc', 'desc']),
  hashJoin({ orders, customers }) {
    const byId = keyBy(customers, (c) => c.id)
    return orders.filter((o) => o.customerId in byId).map((o) => [o, byId[o.customerId]])
  },
  generatorSource: ({ stream }) =>
    sum([...stream()].filter((o) => o.status === 'paid').map((o) => o.amount * 1.2)),
}
