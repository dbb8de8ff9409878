import * as E from 'fp-ts/lib/Either.js'
import * as N from 'fp-ts/lib/number.js'
import { flow } from 'fp-ts/lib/function.js'
import { map, sorted, take, toArray } from 'pipefold'
import { fromOrd, sequenceEither } from 'pipefold/fp-ts'

const check = (o) => (o.amount >= 0 ? E.right(o.amount) : E.left(o.id))

export default flow(
  map(check),
  sequenceEither(),
  E.map(flow(sorted(fromOrd(N.Ord)), take(5), toArray())),
  E.toUnion,
)
