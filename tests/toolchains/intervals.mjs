// Runs seeded cases of binning by an interval on this build and on two releases, and prints what differs.
import { createRequire } from 'node:module'
import { isDeepStrictEqual } from 'node:util'
import { TZDate } from '@date-fns/tz'
import { UTCDate } from '@date-fns/utc'
import * as d3 from 'd3-time'
import * as fns from 'date-fns'
import dayjs from 'dayjs'
import timezone from 'dayjs/plugin/timezone.js'
import utc from 'dayjs/plugin/utc.js'
import fc from 'fast-check'
import { DateTime } from 'luxon'
import * as current from '../../dist/esm/index.js'

process.env.TZ = process.argv[2]
dayjs.extend(utc)
dayjs.extend(timezone)

const require = createRequire(import.meta.url)
const RELEASES = ['1.3.0', '1.4.0'].map(
  (each) => require(`../compat/releases/${each}/bundle.cjs`).P,
)

const HOUR = 36e5
const LENGTHS = { hour: HOUR, day: 24 * HOUR, week: 168 * HOUR, month: 744 * HOUR }
/** A zone, and a time at which its clocks change. */
const CHANGES = [
  ['America/New_York', '2025-11-02T06:00Z'],
  ['America/New_York', '2025-03-09T07:00Z'],
  ['Europe/London', '2025-03-30T01:00Z'],
  ['Atlantic/Azores', '2025-10-26T01:00Z'],
  ['America/Sao_Paulo', '2018-11-04T03:00Z'],
  ['Australia/Lord_Howe', '2025-04-05T15:00Z'],
  ['Asia/Tokyo', '2025-10-26T01:00Z'],
]

const titled = (unit) => unit[0].toUpperCase() + unit.slice(1)
const luxon = (time, zone) => DateTime.fromMillis(+time, { zone })
const overDates = {
  'd3-time': (unit) => d3[`time${titled(unit)}`],
  'd3-time in UTC': (unit) => d3[`utc${titled(unit)}`],
  'date-fns': (unit) => ({
    floor: fns[`startOf${titled(unit)}`],
    offset: fns[`add${titled(unit)}s`],
  }),
  'Day.js': (unit, zone) => ({
    floor: (date) => dayjs(+date).tz(zone).startOf(unit).toDate(),
    offset: (date, n) => dayjs(+date).tz(zone).add(n, unit).toDate(),
  }),
  Luxon: (unit, zone) => ({
    floor: (date) => luxon(date, zone).startOf(unit).toJSDate(),
    offset: (date, n) =>
      luxon(date, zone)
        .plus({ [unit]: n })
        .toJSDate(),
  }),
}

/** The same interval over numbers of `size` milliseconds. It may step by a fixed length. */
const overNumbers = ({ floor, offset }, size, length) => ({
  floor: (time) => floor(new Date(time * size)) / size,
  offset: (time, n) =>
    length ? time + (n * length) / size : offset(new Date(time * size), n) / size,
})

const KINDS = {
  Date: (time) => new Date(time),
  TZDate: (time, zone) => new TZDate(time, zone),
  'TZDate elsewhere': (time) => new TZDate(time, 'Asia/Kathmandu'),
  UTCDate: (time) => new UTCDate(time),
  milliseconds: (time) => time,
}
const kind = fc.constantFrom(...Object.keys(KINDS))
const cases = fc.record({
  library: fc.constantFrom(...Object.keys(overDates), 'date-fns', 'date-fns'),
  unit: fc.constantFrom('day', ...Object.keys(LENGTHS)),
  change: fc.constantFrom(...CHANGES),
  eighths: fc.array(fc.integer({ min: -24, max: 24 }), { maxLength: 5 }),
  kinds: fc.array(kind, { minLength: 1, maxLength: 2 }),
  limitKind: fc.option(kind, { freq: 2 }),
  numberSize: fc.constantFrom(null, null, null, 1, 1000),
  hasFixedStep: fc.boolean(),
  isSharded: fc.boolean(),
})

function programOf({ library, unit, change: [zone, at], numberSize, ...rest }) {
  const { eighths, kinds, limitKind, hasFixedStep, isSharded } = rest
  const pointAt = (eighth, name) => {
    const time = Date.parse(at) + (eighth * LENGTHS[unit]) / 8
    return numberSize ? time / numberSize : KINDS[name](time, zone)
  }
  const values = eighths.map((eighth, index) => pointAt(eighth, kinds[index % kinds.length]))
  const dated = overDates[library](unit, zone)
  const interval = numberSize
    ? overNumbers(dated, numberSize, hasFixedStep && LENGTHS[unit])
    : dated
  const limits = limitKind && { from: pointAt(-30, limitKind), to: pointAt(30, limitKind) }
  return function run(P) {
    const collector = P.binning((value) => value, { interval, ...limits })
    const shards = [values.slice(0, 2), values.slice(2)]
    try {
      const bins = isSharded
        ? P.combining(collector)(structuredClone(shards.map(P.partial(collector))))
        : collector(values)
      return bins.map(({ from, to, value }) => [+from, +to, value.map(Number).sort()])
    } catch {
      return undefined
    }
  }
}

/** Whether the releases mixed up zones, or cut a day in two at its second midnight. */
function wasCorrected({ library, numberSize, kinds, limitKind, isSharded, change: [zone] }) {
  if (numberSize) return numberSize === 1000 && zone === 'Atlantic/Azores'
  const isZoned = [...kinds, limitKind].some((name) => /.Date/.test(name))
  return library === 'date-fns' && isZoned && (isSharded || kinds.length > 1 || limitKind)
}

const elementsOf = (bins) => bins.flatMap(([, , values]) => values).sort()

const report = { compared: 0, repaired: 0, faults: [] }
for (const each of fc.sample(cases, { seed: 20260101, numRuns: 1200 })) {
  const run = programOf(each)
  const [now, ...released] = [current, ...RELEASES].map(run)
  const expected = released[1] ?? released[0]
  if (!expected) continue
  report.compared++
  if (!released[1]) report.repaired++
  const isRight =
    now &&
    (wasCorrected(each)
      ? isDeepStrictEqual(elementsOf(now), elementsOf(expected))
      : isDeepStrictEqual(now, expected))
  if (!isRight) report.faults.push({ each, now, expected })
}
console.log(JSON.stringify({ ...report, faults: report.faults.slice(0, 3) }))
