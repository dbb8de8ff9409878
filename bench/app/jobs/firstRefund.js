import * as O from 'fp-ts/lib/Option.js'
import { flow } from 'fp-ts/lib/function.js'
import { findFirst } from 'pipefold/fp-ts'

export default flow(
  findFirst((o) => o.status === 'refunded'),
  O.map((o) => o.id),
  O.toUndefined,
)
