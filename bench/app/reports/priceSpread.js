import { aggregateBy, averaging, pipe, standardDeviation } from 'pipefold'

export default (orders) =>
  pipe(
    orders,
    aggregateBy('year', {
      mean: averaging((o) => o.amount),
      spread: standardDeviation((o) => o.amount),
    }),
  )
