export const SIZES = [20, 1_000, 100_000]
export const ROUNDS = 3
/** The table and report jobs are shown one by one, with no mean to even out the noise. */
export const TABLE_ROUNDS = 9
export const TURNS = 5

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

/** Three of those jobs again, written point-free in pipefold. A peer's time is that of the job. */
export const POINT_FREE = {
  exportedFlow: { job: 'filterGroupBy', label: 'filter, groupBy, as an exported flow' },
  flowDownstream: { job: 'groupedSum', label: 'grouped sum, with a stored flow downstream' },
  fpTsFlow: { job: 'flatMapDistinct', label: "flatMap, distinct, in fp-ts's flow" },
}

export const TABLE_WORKLOADS = {
  groupedMedian: 'grouped median',
  groupedSummary: 'grouped summary',
  histogram: 'histogram',
  threeKeys: 'aggregateBy three keys',
  pivot: 'pivot',
  rank: 'rank',
}
/** These have no compiler templates, and no hand-written loop to compare with. */
export const REPORT_WORKLOADS = {
  derive: 'derive four columns by group',
  pivotSum: 'pivotTable with subtotals, sum',
  pivotMedian: 'pivotTable with subtotals, median',
}
/** Each of these has one peer, in bench/series. */
export const SERIES_WORKLOADS = {
  fromText: { label: 'from ISO text', peer: 'd3', peerLabel: 'd3-array with d3-time' },
  inZone: { label: 'from Dates, in a named zone', peer: 'luxon', peerLabel: 'Luxon' },
}
export const REPORT_LIBRARIES = ['pipefold', 'd3-array', 'arquero']
export const TABLE_LIBRARIES = ['pipefold', 'pipefold-compiled', 'loop', 'd3-array', 'arquero']

/** It has only the lazy jobs, and needs the engine's iterator helpers, which Node has from 22 on. */
export const ON_ITERATOR_HELPERS = 'es-toolkit-fp-iterator'
export const LAZY_PEERS = [ON_ITERATOR_HELPERS, 'lfi', 'iter-ops', 'effect']
export const PIPE_PEERS = ['remeda', 'es-toolkit-fp', ...LAZY_PEERS, 'lodash', 'fp-ts']
export const OURS = ['pipefold', 'pipefold-compiled']
export const BROWSER_LIBRARIES = ['loop', ...OURS, ...PIPE_PEERS]
export const LIBRARIES = ['loop', ...OURS, 'native', 'es-toolkit', ...PIPE_PEERS].filter(
  (library) => library !== ON_ITERATOR_HELPERS || globalThis.Iterator,
)
