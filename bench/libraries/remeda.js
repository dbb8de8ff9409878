import {
  countBy,
  filter,
  firstBy,
  flatMap,
  groupBy,
  indexBy,
  map,
  mapValues,
  meanBy,
  pipe,
  sortBy,
  sum,
  sumBy,
  take,
  takeFirstBy,
  unique,
} from 'remeda'

export default {
  filterMapSum: ({ orders }) =>
    pipe(
      orders,
      filter((o) => o.status === 'paid'),
      map((o) => o.amount * 1.2),
      sum(),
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
      mapValues(sumBy((o) => o.amount)),
    ),
  twoLevelCount: ({ orders }) =>
    pipe(
      orders,
      groupBy((o) => o.region),
      mapValues(countBy((o) => o.product)),
    ),
  fourAggregates: ({ orders }) =>
    pipe(
      orders,
      groupBy((o) => o.region),
      mapValues((group) => ({
        count: group.length,
        sum: sumBy(group, (o) => o.amount),
        mean: meanBy(group, (o) => o.year),
        best: firstBy(group, [(o) => o.amount, 'desc']),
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
      unique(),
    ),
  // takeFirstBy is neither sorted nor stable, hence the id and the second step.
  topTen: ({ orders }) =>
    pipe(
      orders,
      takeFirstBy(10, [(o) => o.amount, 'desc'], (o) => o.id),
      sortBy([(o) => o.amount, 'desc'], (o) => o.id),
    ),
  sortByTwoKeys: ({ orders }) =>
    pipe(
      orders,
      sortBy((o) => o.region, [(o) => o.amount, 'desc']),
    ),
  hashJoin({ orders, customers }) {
    const byId = indexBy(customers, (c) => c.id)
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
      sum(),
    ),
}
