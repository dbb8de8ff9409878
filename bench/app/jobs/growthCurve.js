import { countBy, map, pipe, sortByKey, summing, toArray, withRunning } from 'pipefold'

export default (orders) =>
  pipe(
    orders,
    countBy((o) => o.year),
    sortByKey(),
    withRunning(summing(([, count]) => count)),
    map(([[year], total]) => ({ year, total })),
    toArray(),
  )
