import { extent, maxOf, orElse, pipe, teeing } from 'pipefold'

export default (orders) =>
  pipe(
    orders,
    teeing({
      x: extent((o) => o.year),
      y: orElse(
        maxOf((o) => o.amount),
        0,
      ),
    }),
  )
