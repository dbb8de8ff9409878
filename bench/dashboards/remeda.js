import { entries, filter, groupBy, mapValues, meanBy, pipe, sortBy, sumBy, take } from 'remeda'

export default (orders) =>
  pipe(
    orders,
    filter((o) => o.status === 'paid'),
    groupBy((o) => o.region),
    mapValues((group) => ({
      count: group.length,
      total: sumBy(group, (o) => o.amount),
      mean: meanBy(group, (o) => o.amount),
    })),
    entries(),
    sortBy([([, group]) => group.total, 'desc']),
    take(5),
  )
