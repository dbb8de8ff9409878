import { pipe } from 'fp-ts/lib/function.js'
import * as Monoid from 'fp-ts/lib/Monoid.js'
import * as N from 'fp-ts/lib/number.js'
import * as Ord from 'fp-ts/lib/Ord.js'
import * as A from 'fp-ts/lib/ReadonlyArray.js'
import * as NEA from 'fp-ts/lib/ReadonlyNonEmptyArray.js'
import * as R from 'fp-ts/lib/ReadonlyRecord.js'
import * as S from 'fp-ts/lib/string.js'

const byAmount = pipe(
  N.Ord,
  Ord.contramap((o) => o.amount),
)
const byRegion = pipe(
  S.Ord,
  Ord.contramap((o) => o.region),
)
const sum = Monoid.concatAll(N.MonoidSum)
const sumBy = A.foldMap(N.MonoidSum)

export default {
  filterMapSum: ({ orders }) =>
    pipe(
      orders,
      A.filter((o) => o.status === 'paid'),
      A.map((o) => o.amount * 1.2),
      sum,
    ),
  filterMapToArray: ({ orders }) =>
    pipe(
      orders,
      A.filter((o) => o.amount > 500),
      A.map((o) => o.id),
    ),
  filterGroupBy: ({ orders }) =>
    pipe(
      orders,
      A.filter((o) => o.status === 'paid'),
      NEA.groupBy((o) => o.region),
    ),
  groupedSum: ({ orders }) =>
    pipe(
      orders,
      NEA.groupBy((o) => o.region),
      R.map(sumBy((o) => o.amount)),
    ),
  twoLevelCount: ({ orders }) =>
    pipe(
      orders,
      NEA.groupBy((o) => o.region),
      R.map((group) =>
        pipe(
          group,
          NEA.groupBy((o) => o.product),
          R.map(A.size),
        ),
      ),
    ),
  fourAggregates: ({ orders }) =>
    pipe(
      orders,
      NEA.groupBy((o) => o.region),
      R.map((group) => ({
        count: group.length,
        sum: sumBy((o) => o.amount)(group),
        mean: sumBy((o) => o.year)(group) / group.length,
        best: NEA.max(byAmount)(group),
      })),
    ),
  tupleKeys: ({ orders }) =>
    pipe(
      orders,
      NEA.groupBy((o) => `${o.region}|${o.year}`),
      R.map(A.size),
    ),
  // Its uniq compares pairwise, so a Set is the fair choice.
  flatMapDistinct: ({ orders }) =>
    pipe(
      orders,
      A.flatMap((o) => o.tags),
      (tags) => [...new Set(tags)],
    ),
  topTen: ({ orders }) => pipe(orders, A.sort(Ord.reverse(byAmount)), A.takeLeft(10)),
  sortByTwoKeys: ({ orders }) => pipe(orders, A.sortBy([byRegion, Ord.reverse(byAmount)])),
  hashJoin({ orders, customers }) {
    const byId = new Map(
      pipe(
        customers,
        A.map((c) => [c.id, c]),
      ),
    )
    return pipe(
      orders,
      A.filter((o) => byId.has(o.customerId)),
      A.map((o) => [o, byId.get(o.customerId)]),
    )
  },
  earlyExit: ({ orders }) =>
    pipe(
      orders,
      A.filter((o) => o.status === 'open'),
      A.map((o) => o.id),
      A.takeLeft(10),
    ),
  forOf({ orders }) {
    let total = 0
    for (const gross of pipe(
      orders,
      A.filter((o) => o.status === 'paid'),
      A.map((o) => o.amount * 1.2),
      A.filter((n) => n > 100),
    ))
      total += gross
    return total
  },
  generatorSource: ({ stream }) =>
    pipe(
      [...stream()],
      A.filter((o) => o.status === 'paid'),
      A.map((o) => o.amount * 1.2),
      sum,
    ),
}
