import {
  filter,
  map,
  pipe,
  reduce,
  toCount,
  toGrouped,
  toMap,
  toMean,
  toMultiple,
  toSum,
} from 'lfi'

export default (orders) =>
  pipe(
    orders,
    filter((o) => o.status === 'paid'),
    map((o) => [o.region, o.amount]),
    reduce(toGrouped(toMultiple({ count: toCount(), total: toSum(), mean: toMean() }), toMap())),
    (groups) => [...groups].sort(([, a], [, b]) => b.total - a.total).slice(0, 5),
  )
