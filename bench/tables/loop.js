export default {
  groupedMedian({ orders }) {
    const groups = new Map()
    for (const { region, amount } of orders) {
      const amounts = groups.get(region)
      if (amounts) amounts.push(amount)
      else groups.set(region, [amount])
    }
    for (const [region, amounts] of groups) {
      const sorted = Float64Array.from(amounts).sort()
      groups.set(region, (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2)
    }
    return groups
  },
  groupedSummary({ orders }) {
    const groups = new Map()
    for (const { region, amount } of orders) {
      let group = groups.get(region)
      if (!group)
        groups.set(region, (group = { count: 0, sum: 0, min: amount, max: amount, mean: 0 }))
      group.count++
      group.sum += amount
      if (amount < group.min) group.min = amount
      if (amount > group.max) group.max = amount
    }
    for (const group of groups.values()) group.mean = group.sum / group.count
    return groups
  },
  histogram({ orders }) {
    const counts = new Array(20).fill(0)
    for (const { amount } of orders) counts[Math.floor(amount / 50)]++
    return counts.map((count, bin) => [bin * 50, count])
  },
  threeKeys({ orders }) {
    const regions = new Map()
    const rows = []
    for (const { region, year, status, amount } of orders) {
      let years = regions.get(region)
      if (!years) regions.set(region, (years = new Map()))
      let statuses = years.get(year)
      if (!statuses) years.set(year, (statuses = new Map()))
      let row = statuses.get(status)
      if (!row) {
        statuses.set(status, (row = { region, year, status, count: 0, total: 0 }))
        rows.push(row)
      }
      row.count++
      row.total += amount
    }
    return rows
  },
  pivot({ orders }) {
    const rows = new Map()
    const seen = new Set()
    for (const { region, year, amount } of orders) {
      let row = rows.get(region)
      if (!row) rows.set(region, (row = new Map()))
      const cell = row.get(year)
      if (cell) cell.sum += amount
      else {
        row.set(year, { sum: amount })
        seen.add(year)
      }
    }
    const years = [...seen].sort((a, b) => a - b)
    return Array.from(rows, ([key, row]) => ({
      key,
      cells: years.map((year) => row.get(year)?.sum ?? 0),
    }))
  },
  rank({ orders }) {
    const order = orders.map((_, at) => at).sort((a, b) => orders[a].amount - orders[b].amount)
    const ranks = new Array(orders.length)
    order.forEach((at, place) => {
      const before = order[place - 1]
      ranks[at] = place && orders[before].amount === orders[at].amount ? ranks[before] : place + 1
    })
    return ranks
  },
  twoTextKeys({ orders }) {
    const regions = new Map()
    const rows = []
    for (const { region, product, amount } of orders) {
      let products = regions.get(region)
      if (!products) regions.set(region, (products = new Map()))
      let row = products.get(product)
      if (!row) {
        products.set(product, (row = { region, product, count: 0, total: 0 }))
        rows.push(row)
      }
      row.count++
      row.total += amount
    }
    return rows
  },
}
