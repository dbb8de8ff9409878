// A histogram
import { binning, counting, pipe } from 'pipefold'
import { penguins } from 'data'

pipe(penguins, binning('mass', { count: 15 }, counting()))
