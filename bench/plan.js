export const SIZES = [20, 1_000, 100_000, 1_000_000]

/** The sizes that each round times. The largest takes long, so it gets fewer rounds. */
export const ROUNDS = [SIZES, SIZES.slice(0, 3), SIZES, SIZES.slice(0, 3), SIZES]

export const WORKLOADS = {
  filterMapSum: 'filter, map, sum',
  filterMapToArray: 'filter, map, toArray',
  filterGroupBy: 'filter, groupBy',
  groupedSum: 'grouped sum',
  twoLevelCount: 'two-level count',
  fourAggregates: 'four aggregates a group',
  tupleKeys: 'tuple keys',
  flatMapDistinct: 'flatMap, distinct',
  topTen: 'top 10',
  sortByTwoKeys: 'sort by two keys',
  hashJoin: 'hash join',
  earlyExit: 'early exit',
  forOf: 'for…of over three steps',
  generatorSource: 'generator source',
}

export const GROUPING = ['filterGroupBy', 'groupedSum', 'twoLevelCount', 'fourAggregates']

export const LAZY_PEERS = ['lfi', 'iter-ops', 'effect']
export const PIPE_PEERS = ['remeda', 'es-toolkit-fp', ...LAZY_PEERS, 'lodash', 'fp-ts']
export const LIBRARIES = ['loop', 'pipefold', 'native', 'es-toolkit', ...PIPE_PEERS]

export const MEMORY_CASES = {
  'Four aggregates, 20 groups': { workload: 'fourAggregates' },
  'A million tuples, 20 first parts': {
    workload: 'tupleKeys',
    prepare: (order) => (order.year = order.id),
  },
  'A million tuples, all first parts distinct': {
    workload: 'tupleKeys',
    prepare: (order) => (order.region = order.id),
  },
}
