import { mapValues, meanBy, sum, sumBy } from 'es-toolkit'
import {
  countBy,
  filter,
  flatMap,
  groupBy,
  keyBy,
  map,
  maxBy,
  orderBy,
  pipe,
  take,
  uniq,
} from 'es-toolkit/fp'

// The fp entry has no sums and no mapValues, so those come from the main one.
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
    ),
  filterGroupBy: ({ orders }) =>
    pipe(
      orders,
      filter((o) => o.status === 'paid'),
      groupBy((o) => o.region),
    ),
  groupedSum: ({ orders }) =>
    pipe(
      orders,
      groupBy((o) => o.region),
      (groups) => mapValues(groups, (group) => sumBy(group, (o) => o.amount)),
    ),
  twoLevelCount: ({ orders }) =>
    pipe(
      orders,
      groupBy((o) => o.region),
      (groups) =>
        mapValues(
          groups,
          countBy((o) => o.product),
        ),
    ),
  fourAggregates: ({ orders }) =>
    pipe(
      orders,
      groupBy((o) => o.region),
      (groups) =>
        mapValues(groups, (group) => ({
          count: group.length,
          sum: sumBy(group, (o) => o.amount),
          mean: meanBy(group, (o) => o.year),
          best: pipe(
            group,
            maxBy((o) => o.amount),
          ),
        })),
    ),
  tupleKeys: ({ orders }) =>
    pipe(
      orders,
      countBy((o) => `${o.region}|${o.year}`),
    ),
  flatMapDistinct: ({ orders }) =>
    pipe(
      orders,
      flatMap((o) => o.tags),
      uniq(),
    ),
  topTen: ({ orders }) => pipe(orders, orderBy([(o) => o.amount], ['desc']), take(10)),
  sortByTwoKeys: ({ orders }) =>
    pipe(orders, orderBy([(o) => o.region, (o) => o.amount], ['asc', 'desc'])),
  hashJoin({ orders, customers }) {
    const byId = pipe(
      customers,
      keyBy((c) => c.id),
    )
    return pipe(
      orders,
      filter((o) => o.customerId in byId),
      map((o) => [o, byId[o.customerId]]),
    )
  },
  earlyExit: ({ orders }) =>
    pipe(
      orders,
      filter((o) => o.status === 'open'),
      map((o) => o.id),
      take(10),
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
      [...stream()],
      filter((o) => o.status === 'paid'),
      map((o) => o.amount * 1.2),
      sum,
    ),
}
