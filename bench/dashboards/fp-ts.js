import { pipe } from 'fp-ts/function'
import * as N from 'fp-ts/number'
import * as Ord from 'fp-ts/Ord'
import * as A from 'fp-ts/ReadonlyArray'
import * as NEA from 'fp-ts/ReadonlyNonEmptyArray'
import * as R from 'fp-ts/ReadonlyRecord'

export default (orders) =>
  pipe(
    orders,
    A.filter((o) => o.status === 'paid'),
    NEA.groupBy((o) => o.region),
    R.map((group) => {
      const total = A.foldMap(N.MonoidSum)((o) => o.amount)(group)
      return { count: group.length, total, mean: total / group.length }
    }),
    R.toEntries,
    A.sort(
      pipe(
        N.Ord,
        Ord.contramap(([, group]) => group.total),
        Ord.reverse,
      ),
    ),
    A.takeLeft(5),
  )
