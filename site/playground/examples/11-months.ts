// Wet days by month, and their change
import { changeOf, counting, derive, filter, pipe, timeSeries, toArray } from 'pipefold'
import { weather } from 'data'

pipe(
  weather,
  filter((day) => day.rain > 0),
  // Try 'week' or 'quarter'. These Dates are midnight in UTC.
  timeSeries('month', 'date', { wetDays: counting() }, { timeZone: 'UTC' }),
  derive({ yearOnYear: changeOf('wetDays', 12) }),
  toArray(),
)
