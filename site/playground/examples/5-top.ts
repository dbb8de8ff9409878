// The top ten
import { filter, pipe, toMap, topKBy } from 'pipefold'
import { countries } from 'data'

pipe(
  countries,
  filter((c) => c.year === 2005),
  topKBy(10, 'population'),
  toMap('country', 'population'),
)
