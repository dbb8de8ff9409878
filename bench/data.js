import { seeded } from './numbers.js'

const STATUSES = ['paid', 'paid', 'open', 'refunded']
const labels = (prefix, count) => Array.from({ length: count }, (_, index) => prefix + index)
const REGIONS = labels('region-', 20)
const PRODUCTS = labels('product-', 50)
const TAGS = labels('tag-', 200)

/** Seeded orders, and one customer for every 25 of them. Parsed from JSON, as real rows are. */
export function makeInput(size) {
  const { below, pick } = seeded()
  const customers = Array.from({ length: Math.ceil(size / 25) }, (_, id) => ({
    id,
    name: `customer-${id}`,
  }))
  const orders = Array.from({ length: size }, (_, id) => ({
    id,
    status: pick(STATUSES),
    region: pick(REGIONS),
    product: pick(PRODUCTS),
    year: 2020 + below(7),
    customerId: below(customers.length),
    amount: below(100000) / 100,
    tags: [pick(TAGS), pick(TAGS), pick(TAGS)],
  }))
  // Flat rows for the report jobs. They have no `id`, or the check of results would compare only that.
  const sales = orders.map(({ amount }) => ({
    region: REGIONS[below(8)],
    product: PRODUCTS[below(25)],
    year: 2020 + below(4),
    quarter: 1 + below(4),
    amount,
  }))
  const input = JSON.parse(JSON.stringify({ orders, customers, sales }))
  input.stream = function* () {
    for (const order of input.orders) yield order
  }
  return input
}
