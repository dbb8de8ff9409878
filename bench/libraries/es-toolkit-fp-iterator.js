import { keyBy, pipe } from 'es-toolkit/fp'
import { filter, flatMap, map, reduce, take, toArray, uniqBy } from 'es-toolkit/fp/iterator'

const sum = reduce((total, n) => total + n, 0)

// This entry has no grouping and no sort. For those jobs, es-toolkit-fp is the way to write them.
export default {
  filterMapSum: ({ orders }) =>
    pipe(
      orders.values(),
      filter((o) => o.status === 'paid'),
      map((o) => o.amount * 1.2),
      sum,
    ),
  filterMapToArray: ({ orders }) =>
    pipe(
      orders.values(),
      filter((o) => o.amount > 500),
      map((o) => o.id),
      toArray(),
    ),
  flatMapDistinct: ({ orders }) =>
    pipe(
      orders.values(),
      flatMap((o) => o.tags),
      uniqBy((tag) => tag),
      toArray(),
    ),
  hashJoin({ orders, customers }) {
    const byId = pipe(
      customers,
      keyBy((c) => c.id),
    )
    return pipe(
      orders.values(),
      filter((o) => o.customerId in byId),
      map((o) => [o, byId[o.customerId]]),
      toArray(),
    )
  },
  earlyExit: ({ orders }) =>
    pipe(
      orders.values(),
      filter((o) => o.status === 'open'),
      map((o) => o.id),
      take(10),
      toArray(),
    ),
  forOf({ orders }) {
    let total = 0
    for (const gross of pipe(
      orders.values(),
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
