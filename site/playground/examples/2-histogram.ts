// A histogram
import { binning, counting, pipe } from 'pipefold'
import { penguins } from 'data'

pipe(
  penguins,
  binning((p) => p.mass, { count: 15 }, counting()),
)
