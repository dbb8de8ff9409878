// Wet days by month, and their change
import { changeOf, counting, derive, filter, pipe, timeSeries, toArray } from 'pipefold'
import { weather } from 'data'

// The Dates of this data are midnight in UTC.
const timeZone = 'UTC'

pipe(
  weather,
  filter((day) => day.rain > 0),
  // Try 'week' or 'quarter'.
  timeSeries('month', 'date', { days: counting() }, { timeZone }),
  derive({ yearOnYear: changeOf('days', 12) }),
  toArray(),
)
