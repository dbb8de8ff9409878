// Turns results.json into Markdown.
import {
  LAZY_PEERS,
  OURS,
  PIPE_PEERS,
  POINT_FREE,
  REPORT_WORKLOADS,
  SERIES_WORKLOADS,
  SIZES,
  TABLE_WORKLOADS,
  WORKLOADS,
} from './plan.js'

const workloads = Object.keys(WORKLOADS)
const count = (n) => n.toLocaleString('en-US')
const times = (ratio) => `${ratio < 9.95 ? ratio.toFixed(2) : count(Math.round(ratio))}×`
const micros = (ms) => count(Number((ms * 1000).toPrecision(2)))
const geometricMean = (values) =>
  Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length)
const LABELS = { pipefold: 'pipefold', 'pipefold-compiled': 'pipefold, compiled' }

export const bytes = (n) => `${count(n)} B`

export const kilobytes = (n) => `${(n / 1000).toFixed(1)} kB`

export const table = (head, rows) =>
  [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n')

/** How many times faster `ours` is on a workload than the fastest of those `peers` that have it. */
export function lead(speed, ours, size, workload, peers = PIPE_PEERS) {
  const job = POINT_FREE[workload]?.job ?? workload
  const theirs = peers.flatMap((peer) => speed[peer]?.[size][job] ?? [])
  return theirs.length ? Math.min(...theirs) / speed[ours][size][workload] : NaN
}

const meanLead = (speed, ours, size, peers, jobs = workloads) =>
  geometricMean(jobs.map((workload) => lead(speed, ours, size, workload, peers)))

/** Each library's time as a multiple of pipefold's. */
export function speedTable(speed, size, labels = WORKLOADS) {
  const others = Object.keys(speed).filter((library) => library !== 'pipefold')
  const ratios = others.map((library) =>
    Object.keys(labels).map((workload) => lead(speed, 'pipefold', size, workload, [library])),
  )
  const rows = Object.entries(labels).map(([workload, label], at) => [
    label,
    micros(speed.pipefold[size][workload]),
    ...ratios.map((column) => (column[at] ? times(column[at]) : '')),
  ])
  const means = [
    '**geometric mean**',
    '',
    ...ratios.map((column) => (column.every(Boolean) ? `**${times(geometricMean(column))}**` : '')),
  ]
  return table(['Workload', 'pipefold, µs', ...others], [...rows, means])
}

const bySize = (first, rows) =>
  table([...first, ...SIZES.map((size) => `${count(size)} rows`)], rows)

/** A row for each engine and each way of using pipefold. */
const byEngine = (engines, ratioAt) =>
  bySize(
    ['', ''],
    Object.entries(engines).flatMap(([engine, speed]) =>
      OURS.map((ours) => [
        engine,
        LABELS[ours],
        ...SIZES.map((size) => times(ratioAt(speed, ours, size))),
      ]),
    ),
  )

const speedTables = (speed, labels) =>
  Object.keys(speed.pipefold)
    .map((size) => `### ${count(Number(size))} rows\n\n${speedTable(speed, size, labels)}`)
    .join('\n\n')

/** The generated parts of the docs, by the name of their marker. */
export function sections(results) {
  const { speed, chromium, tables, reports, growth, app, buildTime, twoKeys } = results
  const engines = { Node: speed, Chromium: chromium }
  const versions = Object.entries(results.versions).map((pair) => pair.join(' '))
  function at1000(ours) {
    const ratio = meanLead(speed, ours, 1000)
    return ratio >= 1
      ? `is about ${ratio.toFixed(1)} times as fast`
      : `takes about ${(1 / ratio).toFixed(1)} times as long`
  }
  const whole = app.jobs - app.left.length
  const sizeCells = (sizes) =>
    [sizes.plain, sizes.compiled, sizes.remeda].map((size) => (size ? bytes(size) : 'not written'))
  const leastLead = (peer) =>
    Math.min(
      ...['pivotSum', 'pivotMedian'].flatMap((job) =>
        SIZES.slice(1).map((size) => lead(reports, 'pipefold', size, job, [peer])),
      ),
    )
  const slowestChange = (pivots, clock) =>
    Math.max(...pivots.flatMap(Object.values).map((time) => time[clock]))
  const changeTime = (...pivots) =>
    `${count(slowestChange(pivots, 'elapsed'))} ms (${count(slowestChange(pivots, 'cpu'))} ms of CPU time)`
  const leadOverD3 = Math.min(
    ...SIZES.slice(1).map((size) => lead(results.series, 'pipefold', size, 'fromText', ['d3'])),
  )
  const roundedDown = (ratio) => (Math.floor(ratio * 10) / 10).toFixed(1)
  return {
    machine: `Measured on ${results.machine}, in ${results.minutes} minutes, with ${versions.join(', ')}.`,
    speedHeadline: `- **Speed.** With the compiler, pipefold ${at1000('pipefold-compiled')} as the fastest similar library, on average over ${workloads.length} jobs of 1,000 rows. Without it, it ${meanLead(speed, 'pipefold', 1000) < 1 ? 'is slower than that library' : 'is still faster'}.
- **A pivot table** with subtotals on both axes is ${roundedDown(leastLead('d3-array'))} times as fast as in d3-array, or more, in the benchmark.
- **A time series** by day from ISO text is ${roundedDown(leadOverD3)} times as fast as with d3-array and d3-time, or more.`,
    app: table(
      ['', 'pipefold', 'pipefold, compiled', 'remeda'],
      [
        [`The ${app.jobs} everyday jobs`, ...sizeCells(app.sizes)],
        [`With the ${app.reports} report jobs`, ...sizeCells(app.sizesWithReports)],
        [`Only the ${app.reports} report jobs`, ...sizeCells(app.sizesOfReports)],
        [`Only the ${whole} that compile whole`, ...sizeCells(app.sizesOfWhole)],
      ],
    ),
    pointFree: table(
      ['Workload', ...OURS.map((ours) => LABELS[ours])],
      [
        ...Object.entries(POINT_FREE).map(([workload, { label }]) => [
          label,
          ...OURS.map((ours) => times(lead(speed, ours, 1000, workload))),
        ]),
        [
          '**geometric mean, with the other jobs**',
          ...OURS.map(
            (ours) =>
              `**${times(meanLead(speed, ours, 1000, PIPE_PEERS, [...workloads, ...Object.keys(POINT_FREE)]))}**`,
          ),
        ],
      ],
    ),
    names: table(
      ['', ...SIZES.slice(1).map((size) => `${count(size)} rows`)],
      OURS.map((ours) => [
        LABELS[ours],
        ...Object.values(results.names[ours]).map((time) =>
          times(time.groupedSummaryByName / time.groupedSummary),
        ),
      ]),
    ),
    twoKeys: table(
      ['', 'Speed against `flatRollup`', 'Time over a loop with nested Maps'],
      OURS.map((ours) => [
        LABELS[ours],
        times(lead(twoKeys, ours, 1000, 'twoTextKeys', ['d3-array'])),
        times(1 / lead(twoKeys, ours, 1000, 'twoTextKeys', ['loop'])),
      ]),
    ),
    d3: table(
      ['Job', ...[...OURS, 'loop'].map((each) => LABELS[each] ?? 'A hand-written loop')],
      Object.entries(TABLE_WORKLOADS).map(([job, label]) => [
        label,
        ...[...OURS, 'loop'].map((each) => times(lead(tables, each, 1000, job, ['d3-array']))),
      ]),
    ),
    summary: byEngine(engines, meanLead),
    loop: byEngine(engines, (all, ours, size) => 1 / meanLead(all, ours, size, ['loop'])),
    forOf: bySize(
      [''],
      Object.entries(engines).map(([engine, all]) => [
        engine,
        ...SIZES.map((size) => times(lead(all, 'pipefold', size, 'forOf', LAZY_PEERS))),
      ]),
    ),
    node: speedTables(speed),
    chromium: speedTables(chromium),
    tables: speedTables(tables, TABLE_WORKLOADS),
    reports: table(
      ['Job', 'Rows', 'pipefold, µs', 'Speed against d3-array', 'Speed against Arquero'],
      Object.entries(REPORT_WORKLOADS).flatMap(([job, label]) =>
        SIZES.slice(1).map((size) => [
          label,
          count(size),
          micros(reports.pipefold[size][job]),
          ...['d3-array', 'arquero'].map((peer) =>
            times(lead(reports, 'pipefold', size, job, [peer])),
          ),
        ]),
      ),
    ),
    series: table(
      ['Sum by day', 'Rows', 'pipefold, µs', 'Peer', 'Speed against the peer'],
      Object.entries(SERIES_WORKLOADS).flatMap(([job, { label, peer, peerLabel }]) =>
        SIZES.slice(1).map((size) => [
          label,
          count(size),
          micros(results.series.pipefold[size][job]),
          peerLabel,
          times(lead(results.series, 'pipefold', size, job, [peer])),
        ]),
      ),
    ),
    pivotMemory: `With \`counting()\`, that pivot table holds ${results.pivotMemory[1e5]} bytes for each of 100,000 elements, and ${results.pivotMemory[1e6]} for each of a million.`,
    explorer: `In the explorer, with five measures, the slowest change shows in ${changeTime(results.explorer.originByDestination)} for Origin by Destination, and in ${changeTime(...Object.values(results.explorer))} for the largest tables that it allows.`,
    growth: table(
      ['Workload', 'Time for 1,000,000 rows over 100,000'],
      Object.entries({ ...TABLE_WORKLOADS, ...REPORT_WORKLOADS }).map(([name, label]) => [
        label,
        times(growth[1e6][name] / growth[1e5][name]),
      ]),
    ),
    development: table(
      ['Shape', 'Jobs', 'Median', 'The three worst'],
      Object.entries(results.development).map(([shape, { jobs, median, worst }]) => [
        shape,
        jobs,
        times(median),
        worst.map(({ name, keys, ratio }) => `\`${name}\` with ${keys} ${times(ratio)}`).join(', '),
      ]),
    ),
    memory: table(
      ['Library', 'Rise'],
      Object.entries(results.memory).map(([library, rise]) => [library, `${rise} MB`]),
    ),
    keys: table(
      ['Key', 'countBy', 'A bare Map', 'Ratio'],
      Object.entries(results.keys).map(([shape, { pipefold, bare }]) => [
        `\`${shape}\``,
        `${pipefold} MB`,
        `${bare} MB`,
        times(pipefold / bare),
      ]),
    ),
    bundles: table(
      ['Library', 'Filter and group', 'Dashboard'],
      Object.entries(results.bundles).map(([library, sizes]) => [
        LABELS[library] ?? library,
        ...Object.values(sizes).map(bytes),
      ]),
    ),
    imports: table(
      ['Import', 'CPU time'],
      Object.entries(results.imports).map(([entry, ms]) => [
        `\`${entry}\``,
        `${Math.round(ms)} ms`,
      ]),
    ),
    compilerCost: `Vite builds 1,000 files of two pipes each in ${count(buildTime.compiled)} ms with the plugin, and in ${count(buildTime.plain)} ms without.`,
  }
}
