export default {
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
