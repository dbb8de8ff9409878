import { counting, flattenTree, map, nesting, pipe, toArray } from 'pipefold'

export default (orders) =>
  pipe(
    orders,
    nesting([(o) => o.region, (o) => o.year], counting()),
    (tree) => tree.children,
    flattenTree(),
    map(({ node, depth }) => [depth, node.key, node.value]),
    toArray(),
  )
