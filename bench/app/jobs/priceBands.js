import { binning, counting, map, pipe, toArray } from 'pipefold'

export default (orders) =>
  pipe(
    orders,
    binning((o) => o.amount, [0, 100, 500, 1000], counting()),
    map((bin) => bin.value),
    toArray(),
  )
