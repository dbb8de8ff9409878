import { concat, enumerate, groupBy, map, mapValues, pipe, toArray } from 'pipefold'

export default (orders) =>
  pipe(
    orders,
    groupBy((o) => o.region),
    mapValues((group) => group.length),
    map(([region, count]) => `${region} (${count})`),
    concat(['All regions']),
    enumerate(1),
    toArray(),
  )
