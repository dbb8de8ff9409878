import { flow as compose } from 'fp-ts/lib/function.js'
import {
  averaging,
  countBy,
  counting,
  distinct,
  filter,
  flatMap,
  flow,
  groupBy,
  groupingBy,
  innerJoin,
  map,
  maxBy,
  pipe,
  sortBy,
  summing,
  take,
  teeing,
  toArray,
  topKBy,
} from '../../dist/esm/index.js'

// Being exported, this must stay a whole collector when it is compiled.
export const paidByRegion = flow(
  filter((o) => o.status === 'paid'),
  groupBy((o) => o.region),
)
const total = flow(
  map((o) => o.amount),
  summing(),
)
const tags = flatMap((o) => o.tags)

export default {
  exportedFlow: ({ orders }) => paidByRegion(orders),
  flowDownstream: ({ orders }) =>
    pipe(
      orders,
      groupingBy((o) => o.region, total),
    ),
  fpTsFlow: compose(({ orders }) => orders, tags, distinct(), toArray()),
  filterMapSum: ({ orders }) =>
    pipe(
      orders,
      filter((o) => o.status === 'paid'),
      map((o) => o.amount * 1.2),
      summing(),
    ),
  filterMapToArray: ({ orders }) =>
    pipe(
      orders,
      filter((o) => o.amount > 500),
      map((o) => o.id),
      toArray(),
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
      groupingBy(
        (o) => o.region,
        summing((o) => o.amount),
      ),
    ),
  twoLevelCount: ({ orders }) =>
    pipe(
      orders,
      groupingBy(
        (o) => o.region,
        countBy((o) => o.product),
      ),
    ),
  fourAggregates: ({ orders }) =>
    pipe(
      orders,
      groupingBy(
        (o) => o.region,
        teeing({
          count: counting(),
          sum: summing((o) => o.amount),
          mean: averaging((o) => o.year),
          best: maxBy((o) => o.amount),
        }),
      ),
    ),
  tupleKeys: ({ orders }) =>
    pipe(
      orders,
      countBy((o) => [o.region, o.year]),
    ),
  flatMapDistinct: ({ orders }) =>
    pipe(
      orders,
      flatMap((o) => o.tags),
      distinct(),
      toArray(),
    ),
  topTen: ({ orders }) =>
    pipe(
      orders,
      topKBy(10, (o) => o.amount),
    ),
  sortByTwoKeys: ({ orders }) =>
    pipe(
      orders,
      sortBy((o) => o.region, [(o) => o.amount, 'desc']),
      toArray(),
    ),
  hashJoin: ({ orders, customers }) =>
    pipe(
      orders,
      innerJoin(
        customers,
        (o) => o.customerId,
        (c) => c.id,
      ),
      toArray(),
    ),
  earlyExit: ({ orders }) =>
    pipe(
      orders,
      filter((o) => o.status === 'open'),
      map((o) => o.id),
      take(10),
      toArray(),
    ),
  forOf({ orders }) {
    let sum = 0
    for (const gross of pipe(
      orders,
      filter((o) => o.status === 'paid'),
      map((o) => o.amount * 1.2),
      filter((n) => n > 100),
    ))
      sum += gross
    return sum
  },
  generatorSource: ({ stream }) =>
    pipe(
      stream(),
      filter((o) => o.status === 'paid'),
      map((o) => o.amount * 1.2),
      summing(),
    ),
}
