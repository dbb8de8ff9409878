import * as O from 'fp-ts/lib/Option.js'
import { flow } from 'fp-ts/lib/function.js'
import { distinct, flatten, toArray } from 'pipefold'
import { filterMap } from 'pipefold/fp-ts'

export default flow(
  filterMap((o) => (o.status === 'refunded' ? O.some(o.tags) : O.none)),
  flatten(),
  distinct(),
  toArray(),
)
