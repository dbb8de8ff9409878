// Rain by week
import { binning, collectingAndThen, pipe, summing } from 'pipefold'
import { weather } from 'data'

const WEEK = 7 * 24 * 60 * 60 * 1000

pipe(
  weather,
  binning(
    'date',
    { width: WEEK, from: new Date('2015-01-05'), to: new Date('2015-12-28') },
    collectingAndThen(summing('rain'), Math.round),
  ),
)
