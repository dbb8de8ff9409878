// The top ten
import { filter, pipe, toMap, topKBy } from 'pipefold'
import { countries } from 'data'

pipe(
  countries,
  filter((c) => c.year === 2005),
  topKBy(10, (c) => c.population),
  toMap(
    (c) => c.country,
    (c) => c.population,
  ),
)
