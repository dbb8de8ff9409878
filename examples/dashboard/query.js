import {
  averaging,
  counting,
  filter,
  groupingBy,
  mapping,
  max,
  pipe,
  summing,
  teeing,
  topKBy,
} from 'pipefold'

// Each choice is a function, whose own text is what the page shows as code.

export const FILTERS = {
  all: { label: 'All', code: () => () => true },
  late: { label: 'Over 15 min late', code: () => (f) => f.delay > 15 },
  early: { label: 'Early', code: () => (f) => f.delay < 0 },
  long: { label: 'Over 1,000 miles', code: () => (f) => f.distance > 1000 },
}

export const FIELDS = {
  origin: { label: 'Origin', code: (f) => f.origin },
  destination: { label: 'Destination', code: (f) => f.destination },
  month: { label: 'Month', code: (f) => f.date.slice(0, 7) },
  hour: { label: 'Hour', code: (f) => f.date.slice(11, 13) },
}

// prettier-ignore
export const AGGREGATES = {
  count: { label: 'Flights', code: () => counting() },
  meanDelay: { label: 'Mean delay, min', digits: 1, code: () => averaging((f) => f.delay) },
  worstDelay: { label: 'Worst delay, min', code: () => mapping((f) => f.delay, max()) },
  miles: { label: 'Total miles', code: () => summing((f) => f.distance) },
}

const ROWS = 10

/** The number of groups, and the top ones by the first aggregate. */
export function run(flights, { filter: chosen, fields, aggregates }) {
  const groups = pipe(
    flights,
    filter(FILTERS[chosen].code()),
    groupingBy(
      (f) => fields.map((field) => FIELDS[field].code(f)),
      teeing(Object.fromEntries(aggregates.map((name) => [name, AGGREGATES[name].code()]))),
    ),
  )
  return {
    size: groups.size,
    rows: pipe(
      groups,
      topKBy(ROWS, ([, group]) => group[aggregates[0]]),
    ),
  }
}

const bodyOf = ({ code }) => String(code).replace(/^.*?=> /, '')

/** The same pipeline, as one would write it by hand. */
export const codeOf = ({ filter: chosen, fields, aggregates }) => `pipe(
  flights,
  filter(${bodyOf(FILTERS[chosen])}),
  groupingBy((f) => [${fields.map((field) => bodyOf(FIELDS[field])).join(', ')}], teeing({
${aggregates.map((name) => `    ${name}: ${bodyOf(AGGREGATES[name])},`).join('\n')}
  })),
  topKBy(${ROWS}, ([, group]) => group.${aggregates[0]}),
)`
