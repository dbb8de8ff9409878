// Turns results.json into Markdown tables.
import { GROUPING, LAZY_PEERS, LIBRARIES, PIPE_PEERS, SIZES, WORKLOADS } from './plan.js'

const workloads = Object.keys(WORKLOADS)
const times = (ratio) =>
  `${ratio < 9.95 ? ratio.toFixed(2) : Math.round(ratio).toLocaleString('en-US')}×`
const count = (n) => n.toLocaleString('en-US')
const geometricMean = (values) =>
  Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length)

export const table = (head, rows) =>
  [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n')

/** The fastest of `peers` on a workload, and how many times faster pipefold is. */
export function lead(speed, size, workload, peers = PIPE_PEERS) {
  const [peer] = peers.toSorted((a, b) => speed[a][size][workload] - speed[b][size][workload])
  return { peer, ratio: speed[peer][size][workload] / speed.pipefold[size][workload] }
}

const meanLead = (speed, size, peers) =>
  geometricMean(workloads.map((workload) => lead(speed, size, workload, peers).ratio))

/** Each library's time as a multiple of pipefold's. */
export function speedTable(speed, size) {
  const others = LIBRARIES.filter((library) => library !== 'pipefold')
  const rows = workloads.map((workload) => [
    WORKLOADS[workload],
    count(Number((speed.pipefold[size][workload] * 1000).toPrecision(2))),
    ...others.map((library) => times(lead(speed, size, workload, [library]).ratio)),
  ])
  const means = [
    '**geometric mean**',
    '',
    ...others.map((library) => `**${times(meanLead(speed, size, [library]))}**`),
  ]
  return table(['Workload', 'pipefold, µs', ...others], [...rows, means])
}

function goalTable(speed) {
  const list = (names, ratioOf) =>
    names.map((name) => `${WORKLOADS[name]} ${times(ratioOf(name))}`).join('; ')
  const leadAt = (workload) => lead(speed, 100_000, workload).ratio
  const overLoop = (workload) => 1 / lead(speed, 100_000, workload, ['loop']).ratio
  const growth = (workload) =>
    speed.pipefold[1_000_000][workload] / speed.pipefold[100_000][workload]
  const behind = workloads.filter((workload) => leadAt(workload) <= 1)
  const growths = workloads
    .filter((workload) => !['sortByTwoKeys', 'earlyExit'].includes(workload))
    .map(growth)
  const lazyLeads = SIZES.map((size) => lead(speed, size, 'forOf', LAZY_PEERS).ratio)
  const tupleLeads = SIZES.map((size) => lead(speed, size, 'tupleKeys', ['loop']).ratio)
  const bySize = (ratios) =>
    ratios.map((ratio, index) => `${times(ratio)} at ${count(SIZES[index])}`).join('; ')
  const [small, medium, large] = SIZES.map((size) => meanLead(speed, size))
  const goals = [
    [
      '100,000 rows: ahead on every workload',
      !behind.length,
      `ahead on ${workloads.length - behind.length} of ${workloads.length}${behind.length ? `; behind on ${list(behind, leadAt)}` : ''}`,
    ],
    ['100,000 rows: 2× by geometric mean', large >= 2, times(large)],
    [
      "100,000 rows: grouping within 1.5× of the loop's time",
      GROUPING.every((workload) => overLoop(workload) <= 1.5),
      list(GROUPING, overLoop),
    ],
    ['1,000 rows: ahead by geometric mean', medium > 1, times(medium)],
    ["20 rows: within 1.5× of the peer's time", 1 / small <= 1.5, `${times(1 / small)} the time`],
    ['`for…of` ahead of every lazy peer', lazyLeads.every((ratio) => ratio > 1), bySize(lazyLeads)],
    [
      'Tuple keys no slower than a loop with string keys',
      tupleLeads.every((ratio) => ratio >= 1),
      bySize(tupleLeads),
    ],
    [
      'Ten times the rows take at most 15 times as long',
      Math.max(...growths) <= 15,
      `${times(Math.min(...growths))} to ${times(Math.max(...growths))}; ${list(['hashJoin'], growth)}`,
    ],
  ]
  return table(
    ['Goal', 'Status', 'Measured'],
    goals.map(([goal, met, measured]) => [goal, met ? 'met' : '**missed**', measured]),
  )
}

/** The generated parts of docs/performance.md, by the name of their marker. */
export function sections({ machine, versions, speed, memory, bundles }) {
  const peers = Object.entries(versions).map((pair) => pair.join(' '))
  return {
    machine: `Measured on ${machine}, with ${peers.join(', ')}.`,
    goals: goalTable(speed),
    speed: SIZES.map((size) => `### ${count(size)} rows\n\n${speedTable(speed, size)}`).join(
      '\n\n',
    ),
    memory: table(
      ['Library', ...Object.keys(memory)],
      LIBRARIES.map((library) => [
        library,
        ...Object.values(memory).map((peaks) => `${peaks[library]} MB`),
      ]),
    ),
    bundles: table(
      ['Library', 'Filter and group', 'Dashboard'],
      Object.entries(bundles).map(([library, sizes]) => [
        library,
        ...Object.values(sizes).map((bytes) => `${count(bytes)} B`),
      ]),
    ),
    headline:
      `- **Speed** against the fastest pipe-style peer on each of ${workloads.length} workloads, by geometric mean: ` +
      `${SIZES.toReversed()
        .map((size) => `${times(meanLead(speed, size))} at ${count(size)} rows`)
        .join(', ')}. Below 1×, the peer wins.`,
  }
}
