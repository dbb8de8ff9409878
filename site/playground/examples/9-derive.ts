// Shares, running totals and changes
import {
  aggregateBy,
  counting,
  derive,
  filter,
  lagOf,
  pipe,
  running,
  shareOf,
  summing,
  toArray,
} from 'pipefold'
import { weather } from 'data'

pipe(
  weather,
  filter((day) => day.rain > 0),
  aggregateBy({ year: (day) => day.date.getUTCFullYear() }, { wetDays: counting() }),
  derive({
    share: shareOf('wetDays'),
    soFar: running(summing('wetDays')),
    yearBefore: lagOf('wetDays'),
  }),
  derive({ share: (row) => row.share && Number(row.share.toFixed(2)) }),
  toArray(),
)
