import { extent, rollup, sum } from 'd3-array'
import { utcDay } from 'd3-time'

export default {
  // The periods stay Dates, as d3's scales take them.
  fromText({ events }) {
    const totals = rollup(
      events,
      (rows) => sum(rows, (row) => row.amount),
      (row) => utcDay(new Date(row.text)),
    )
    const [first, last] = extent(totals.keys())
    return utcDay
      .range(first, utcDay.offset(last))
      .map((period) => ({ period, total: totals.get(period) ?? 0 }))
  },
}
