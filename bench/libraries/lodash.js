import _ from 'lodash'

export default {
  filterMapSum: ({ orders }) =>
    _(orders)
      .filter((o) => o.status === 'paid')
      .map((o) => o.amount * 1.2)
      .sum(),
  filterMapToArray: ({ orders }) =>
    _(orders)
      .filter((o) => o.amount > 500)
      .map((o) => o.id)
      .value(),
  filterGroupBy: ({ orders }) =>
    _(orders)
      .filter((o) => o.status === 'paid')
      .groupBy((o) => o.region)
      .value(),
  groupedSum: ({ orders }) =>
    _(orders)
      .groupBy((o) => o.region)
      .mapValues((group) => _.sumBy(group, (o) => o.amount))
      .value(),
  twoLevelCount: ({ orders }) =>
    _(orders)
      .groupBy((o) => o.region)
      .mapValues((group) => _.countBy(group, (o) => o.product))
      .value(),
  fourAggregates: ({ orders }) =>
    _(orders)
      .groupBy((o) => o.region)
      .mapValues((group) => ({
        count: group.length,
        sum: _.sumBy(group, (o) => o.amount),
        mean: _.meanBy(group, (o) => o.year),
        best: _.maxBy(group, (o) => o.amount),
      }))
      .value(),
  tupleKeys: ({ orders }) => _.countBy(orders, (o) => `${o.region}|${o.year}`),
  flatMapDistinct: ({ orders }) =>
    _(orders)
      .flatMap((o) => o.tags)
      .uniq()
      .value(),
  topTen: ({ orders }) =>
    _(orders)
      .orderBy((o) => o.amount, 'desc')
      .take(10)
      .value(),
  sortByTwoKeys: ({ orders }) =>
    _.orderBy(orders, [(o) => o.region, (o) => o.amount], ['asc', 'desc']),
  hashJoin({ orders, customers }) {
    const byId = _.keyBy(customers, (c) => c.id)
    return _(orders)
      .filter((o) => o.customerId in byId)
      .map((o) => [o, byId[o.customerId]])
      .value()
  },
  earlyExit: ({ orders }) =>
    _(orders)
      .filter((o) => o.status === 'open')
      .map((o) => o.id)
      .take(10)
      .value(),
  forOf({ orders }) {
    let total = 0
    for (const gross of _(orders)
      .filter((o) => o.status === 'paid')
      .map((o) => o.amount * 1.2)
      .filter((n) => n > 100)
      .value())
      total += gross
    return total
  },
  generatorSource: ({ stream }) =>
    _([...stream()])
      .filter((o) => o.status === 'paid')
      .map((o) => o.amount * 1.2)
      .sum(),
}
