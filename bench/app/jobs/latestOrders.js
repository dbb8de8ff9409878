import { flow, groupingBy, last, required, sortBy, toArray, values } from 'pipefold'

export default flow(
  groupingBy((o) => o.customerId, required(last())),
  values(),
  sortBy((o) => o.id),
  toArray(),
)
