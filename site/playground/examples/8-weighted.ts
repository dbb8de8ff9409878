// A weighted mean by year
import { groupingBy, pipe, weightedAveraging } from 'pipefold'
import { countries } from 'data'

pipe(
  countries,
  groupingBy(
    (c) => c.year,
    weightedAveraging(
      (c) => c.lifeExpectancy,
      (c) => c.population,
    ),
  ),
)
