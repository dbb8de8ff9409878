import { groupingBy, keys, pipe, summing, toObject, topKBy, zip } from 'pipefold'

const MEDALS = ['gold', 'silver', 'bronze']

export default (orders) =>
  pipe(
    orders,
    groupingBy(
      (o) => o.product,
      summing((o) => o.amount),
    ),
    topKBy(3, ([, total]) => total),
    keys(),
    zip(MEDALS),
    toObject(),
  )
