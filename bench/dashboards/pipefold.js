import {
  averaging,
  counting,
  filter,
  groupingBy,
  pipe,
  sortBy,
  summing,
  take,
  teeing,
  toArray,
} from '../../dist/esm/index.js'

export default (orders) =>
  pipe(
    orders,
    filter((o) => o.status === 'paid'),
    groupingBy(
      (o) => o.region,
      teeing({
        count: counting(),
        total: summing((o) => o.amount),
        mean: averaging((o) => o.amount),
      }),
    ),
    sortBy([([, group]) => group.total, 'desc']),
    take(5),
    toArray(),
  )
