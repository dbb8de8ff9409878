import { groupBy, mapValues, meanBy, orderBy, sumBy } from 'lodash-es'

export default (orders) => {
  const groups = mapValues(
    groupBy(
      orders.filter((o) => o.status === 'paid'),
      'region',
    ),
    (group) => ({
      count: group.length,
      total: sumBy(group, 'amount'),
      mean: meanBy(group, 'amount'),
    }),
  )
  return orderBy(Object.entries(groups), ([, group]) => group.total, 'desc').slice(0, 5)
}
