// A pivot table with totals
import { counting, pipe, pivoting } from 'pipefold'
import { weather } from 'data'

pipe(
  weather,
  pivoting('kind', (day) => day.date.getUTCFullYear(), counting(), { totals: true }),
)
