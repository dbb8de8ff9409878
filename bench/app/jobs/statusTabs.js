import { counting, groupingOver, pipe, toObject } from 'pipefold'

const STATUSES = ['open', 'paid', 'refunded', 'disputed']

export default (orders) =>
  pipe(
    orders,
    groupingOver(STATUSES, (o) => o.status, counting()),
    toObject(),
  )
