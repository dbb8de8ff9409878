import { aggregate, filter, map, pipeSync, reduce, spread, take } from 'iter-ops'

export default (orders) => [
  ...pipeSync(
    orders,
    filter((o) => o.status === 'paid'),
    reduce((groups, o) => {
      const { count, total } = groups.get(o.region) ?? { count: 0, total: 0 }
      return groups.set(o.region, { count: count + 1, total: total + o.amount })
    }, new Map()),
    spread(),
    map(([region, group]) => [region, { ...group, mean: group.total / group.count }]),
    aggregate((all) => all.sort(([, a], [, b]) => b.total - a.total)),
    spread(),
    take(5),
  ),
]
