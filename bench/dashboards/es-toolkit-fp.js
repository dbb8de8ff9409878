import { meanBy, sumBy } from 'es-toolkit'
import { filter, groupBy, map, orderBy, pipe, take } from 'es-toolkit/fp'

export default (orders) =>
  pipe(
    orders,
    filter((o) => o.status === 'paid'),
    groupBy((o) => o.region),
    Object.entries,
    map(([region, group]) => [
      region,
      {
        count: group.length,
        total: sumBy(group, (o) => o.amount),
        mean: meanBy(group, (o) => o.amount),
      },
    ]),
    orderBy([([, group]) => group.total], ['desc']),
    take(5),
  )
