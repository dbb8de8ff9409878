import { countBy, filter, flow, groupingBy, toObject } from 'pipefold'

const paidByRegion = flow(
  filter((o) => o.status === 'paid'),
  countBy((o) => o.region),
  toObject(),
)

export default flow(
  groupingBy((o) => o.year, paidByRegion),
  toObject(),
)
