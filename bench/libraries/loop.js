const total = (orders) => {
  let sum = 0
  for (const order of orders) if (order.status === 'paid') sum += order.amount * 1.2
  return sum
}

export default {
  filterMapSum({ orders }) {
    let sum = 0
    for (const order of orders) if (order.status === 'paid') sum += order.amount * 1.2
    return sum
  },
  filterMapToArray({ orders }) {
    const ids = []
    for (const order of orders) if (order.amount > 500) ids.push(order.id)
    return ids
  },
  filterGroupBy({ orders }) {
    const groups = new Map()
    for (const order of orders) {
      if (order.status !== 'paid') continue
      const group = groups.get(order.region)
      if (group) group.push(order)
      else groups.set(order.region, [order])
    }
    return groups
  },
  groupedSum({ orders }) {
    const sums = new Map()
    for (const order of orders) sums.set(order.region, (sums.get(order.region) ?? 0) + order.amount)
    return sums
  },
  twoLevelCount({ orders }) {
    const regions = new Map()
    for (const order of orders) {
      let counts = regions.get(order.region)
      if (!counts) regions.set(order.region, (counts = new Map()))
      counts.set(order.product, (counts.get(order.product) ?? 0) + 1)
    }
    return regions
  },
  fourAggregates({ orders }) {
    const groups = new Map()
    for (const order of orders) {
      let group = groups.get(order.region)
      if (!group) groups.set(order.region, (group = { count: 0, sum: 0, mean: 0, best: order }))
      group.count++
      group.sum += order.amount
      group.mean += order.year
      if (order.amount > group.best.amount) group.best = order
    }
    for (const group of groups.values()) group.mean /= group.count
    return groups
  },
  tupleKeys({ orders }) {
    const counts = new Map()
    for (const order of orders) {
      const key = `${order.region}|${order.year}`
      counts.set(key, (counts.get(key) ?? 0) + 1)
    }
    return counts
  },
  flatMapDistinct({ orders }) {
    const tags = new Set()
    for (const order of orders) for (const tag of order.tags) tags.add(tag)
    return [...tags]
  },
  topTen({ orders }) {
    const top = []
    for (const order of orders) {
      let place = top.length
      while (place > 0 && top[place - 1].amount < order.amount) place--
      if (place < 10) top.splice(place, 0, order)
      if (top.length > 10) top.pop()
    }
    return top
  },
  sortByTwoKeys: ({ orders }) =>
    [...orders].sort((a, b) =>
      a.region < b.region ? -1 : a.region > b.region ? 1 : b.amount - a.amount,
    ),
  hashJoin({ orders, customers }) {
    const byId = new Map()
    for (const customer of customers) byId.set(customer.id, customer)
    const pairs = []
    for (const order of orders) {
      const customer = byId.get(order.customerId)
      if (customer) pairs.push([order, customer])
    }
    return pairs
  },
  earlyExit({ orders }) {
    const ids = []
    for (const order of orders) if (order.status === 'open' && ids.push(order.id) === 10) break
    return ids
  },
  forOf({ orders }) {
    let sum = 0
    for (const order of orders) {
      if (order.status !== 'paid') continue
      const gross = order.amount * 1.2
      if (gross > 100) sum += gross
    }
    return sum
  },
  generatorSource: ({ stream }) => total(stream()),
}
