import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import { map, scan, toArray } from 'pipefold'
import { rights } from 'pipefold/fp-ts'

const validate = (o) => (o.status === 'open' ? E.left(o) : E.right(o.amount))

export default (orders) =>
  pipe(
    orders,
    map(validate),
    rights(),
    scan((high, amount) => Math.max(high, amount), 0),
    toArray(),
  )
