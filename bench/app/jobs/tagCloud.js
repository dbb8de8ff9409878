import { countBy, flatMap, pipe, sortByValue, take, toArray } from 'pipefold'

export default (orders) =>
  pipe(
    orders,
    flatMap((o) => o.tags),
    countBy((tag) => tag),
    sortByValue('desc'),
    take(12),
    toArray(),
  )
