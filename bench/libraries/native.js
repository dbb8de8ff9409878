// Node 20 has no Map.groupBy, so grouping is the usual reduce.
const groupBy = (values, key) =>
  values.reduce((groups, value) => {
    ;(groups[key(value)] ??= []).push(value)
    return groups
  }, {})
const countBy = (values, key) =>
  values.reduce((counts, value) => {
    const id = key(value)
    counts[id] = (counts[id] ?? 0) + 1
    return counts
  }, {})
const mapValues = (object, f) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, f(value)]))

export default {
  filterMapSum: ({ orders }) =>
    orders
      .filter((o) => o.status === 'paid')
      .map((o) => o.amount * 1.2)
      .reduce((a, b) => a + b, 0),
  filterMapToArray: ({ orders }) => orders.filter((o) => o.amount > 500).map((o) => o.id),
  filterGroupBy: ({ orders }) =>
    groupBy(
      orders.filter((o) => o.status === 'paid'),
      (o) => o.region,
    ),
  groupedSum: ({ orders }) =>
    orders.reduce((sums, o) => sums.set(o.region, (sums.get(o.region) ?? 0) + o.amount), new Map()),
  twoLevelCount: ({ orders }) =>
    mapValues(
      groupBy(orders, (o) => o.region),
      (group) => countBy(group, (o) => o.product),
    ),
  fourAggregates: ({ orders }) =>
    mapValues(
      groupBy(orders, (o) => o.region),
      (group) => ({
        count: group.length,
        sum: group.reduce((sum, o) => sum + o.amount, 0),
        mean: group.reduce((sum, o) => sum + o.year, 0) / group.length,
        best: group.reduce((best, o) => (o.amount > best.amount ? o : best)),
      }),
    ),
  tupleKeys: ({ orders }) => countBy(orders, (o) => `${o.region}|${o.year}`),
  flatMapDistinct: ({ orders }) => [...new Set(orders.flatMap((o) => o.tags))],
  topTen: ({ orders }) => orders.toSorted((a, b) => b.amount - a.amount).slice(0, 10),
  sortByTwoKeys: ({ orders }) =>
    orders.toSorted((a, b) =>
      a.region < b.region ? -1 : a.region > b.region ? 1 : b.amount - a.amount,
    ),
  hashJoin({ orders, customers }) {
    const byId = new Map(customers.map((c) => [c.id, c]))
    return orders.filter((o) => byId.has(o.customerId)).map((o) => [o, byId.get(o.customerId)])
  },
  earlyExit: ({ orders }) =>
    orders
      .filter((o) => o.status === 'open')
      .map((o) => o.id)
      .slice(0, 10),
  forOf({ orders }) {
    let sum = 0
    for (const gross of orders
      .filter((o) => o.status === 'paid')
      .map((o) => o.amount * 1.2)
      .filter((n) => n > 100))
      sum += gross
    return sum
  },
  generatorSource: ({ stream }) =>
    [...stream()]
      .filter((o) => o.status === 'paid')
      .map((o) => o.amount * 1.2)
      .reduce((a, b) => a + b, 0),
}
