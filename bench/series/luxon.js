import { extent } from 'd3-array'
import { utcDay } from 'd3-time'
import { DateTime } from 'luxon'

export default {
  // Luxon only finds each row's day. Its `startOf` and `plus` would make the job slower.
  inZone({ events, timeZone }) {
    const totals = new Map()
    for (const { date, amount } of events) {
      const day = DateTime.fromJSDate(date, { zone: timeZone }).toISODate()
      totals.set(day, (totals.get(day) ?? 0) + amount)
    }
    const [first, last] = extent(totals.keys()).map((day) => new Date(day))
    return utcDay.range(first, utcDay.offset(last)).map((date) => {
      const period = date.toISOString().slice(0, 10)
      return { period, total: totals.get(period) ?? 0 }
    })
  },
}
