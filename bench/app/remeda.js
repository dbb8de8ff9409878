// The jobs of ./jobs, in remeda.
import * as R from 'remeda'

export const revenueTable = (orders) =>
  R.pipe(
    orders,
    R.filter((o) => o.status === 'paid'),
    R.groupBy((o) => `${o.region}|${o.year}`),
    R.values(),
    R.map((group) => ({
      region: group[0].region,
      year: group[0].year,
      count: group.length,
      total: R.sumBy(group, (o) => o.amount),
    })),
    R.sortBy([(row) => row.total, 'desc']),
  )

export const tagCloud = (orders) =>
  R.pipe(
    orders,
    R.flatMap((o) => o.tags),
    R.countBy((tag) => tag),
    R.entries(),
    R.sortBy([([, count]) => count, 'desc']),
    R.take(12),
  )

export const statusTabs = (orders) => ({
  open: 0,
  paid: 0,
  refunded: 0,
  disputed: 0,
  ...R.countBy(orders, (o) => o.status),
})

export const productFilter = (orders) =>
  R.pipe(
    orders,
    R.map((o) => o.product),
    R.unique(),
    R.sortBy((product) => product),
  )

export const axisDomains = (orders) => ({
  x: [R.firstBy(orders, (o) => o.year)?.year, R.firstBy(orders, [(o) => o.year, 'desc'])?.year],
  y: R.firstBy(orders, [(o) => o.amount, 'desc'])?.amount ?? 0,
})

export const receiptLines = (orders, customers) => {
  const byId = R.indexBy(customers, (c) => c.id)
  return R.pipe(
    orders,
    R.map((o) => `${byId[o.customerId]?.name ?? 'guest'}: ${o.amount}`),
    R.join('\n'),
  )
}

export const customerNames = (orders, customers) => {
  const byId = R.indexBy(customers, (c) => c.id)
  return R.pipe(
    orders,
    R.map((o) => byId[o.customerId]?.name),
    R.filter(R.isNonNullish),
    R.unique(),
  )
}

export const growthCurve = (orders) =>
  R.pipe(
    orders,
    R.countBy((o) => o.year),
    R.entries(),
    R.mapWithFeedback(
      ({ total }, [year, count]) => ({ year: Number(year), total: total + count }),
      { total: 0 },
    ),
  )

export const podium = (orders) =>
  R.pipe(
    orders,
    R.groupBy((o) => o.product),
    R.mapValues(R.sumBy((o) => o.amount)),
    R.entries(),
    R.sortBy([([, total]) => total, 'desc']),
    R.map(([product]) => product),
    R.zip(['gold', 'silver', 'bronze']),
    R.fromEntries(),
  )

export const regionMenu = (orders) =>
  R.pipe(
    orders,
    R.groupBy((o) => o.region),
    R.entries(),
    R.map(([region, group]) => `${region} (${group.length})`),
    R.concat(['All regions']),
    R.map((label, at) => [at + 1, label]),
  )

export const latestOrders = (orders) =>
  R.pipe(
    orders,
    R.groupBy((o) => o.customerId),
    R.values(),
    R.map(R.last()),
    R.sortBy((o) => o.id),
  )

export const yearlyMix = (orders) =>
  R.pipe(
    orders,
    R.groupBy((o) => o.year),
    R.mapValues(
      R.piped(
        R.filter((o) => o.status === 'paid'),
        R.countBy((o) => o.region),
      ),
    ),
  )

export const basketSize = (orders) =>
  R.pipe(
    orders,
    R.uniqueBy((o) => o.customerId),
    R.map((o) => o.amount),
    R.mean(),
    (mean) => Math.round(mean ?? 0),
  )

export const firstRefund = (orders) => R.find(orders, (o) => o.status === 'refunded')?.id

export const refundTags = (orders) =>
  R.pipe(
    orders,
    R.filter((o) => o.status === 'refunded'),
    R.flatMap((o) => o.tags),
    R.unique(),
  )

export const checkedAmounts = (orders) =>
  R.find(orders, (o) => o.amount < 0)?.id ??
  R.pipe(
    orders,
    R.map((o) => o.amount),
    R.sort((a, b) => a - b),
    R.take(5),
  )

export const highWater = (orders) =>
  R.pipe(
    orders,
    R.filter((o) => o.status !== 'open'),
    R.mapWithFeedback((high, o) => Math.max(high, o.amount), 0),
  )

export const typicalOrder = (orders) =>
  R.pipe(
    orders,
    R.groupBy((o) => o.region),
    R.mapValues(
      R.piped(
        R.map((o) => o.amount),
        R.median(),
      ),
    ),
  )

export const cardRows = (orders) => R.pipe(orders, R.take(30), R.chunk(4))

export const priceBands = (orders) => {
  const counts = R.countBy(orders, (o) => R.sortedLastIndex([100, 500], o.amount))
  return R.times(3, (bin) => counts[bin] ?? 0)
}
