// A table of groups
import { aggregateBy, counting, median, pipe } from 'pipefold'
import { penguins } from 'data'

pipe(
  penguins,
  aggregateBy('species', {
    count: counting(),
    medianMass: median('mass'),
  }),
)
