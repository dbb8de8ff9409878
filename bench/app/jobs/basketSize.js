import { averaging, distinctBy, flow, map } from 'pipefold'

const amounts = map((o) => o.amount)

export default flow(
  distinctBy((o) => o.customerId),
  amounts,
  averaging(),
  (mean) => Math.round(mean ?? 0),
)
