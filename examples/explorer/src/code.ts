// The queries of queries.ts for one view, as a whole program that the visitor can copy.
import { isShare, type Span, titleOf } from './queries'
import { type Field, FIELDS, type Level, type Measure, type View } from './view'

const COLLECTORS: Record<Measure, string> = {
  flights: 'counting()',
  miles: "summing('distance')",
  medianDelay: "median('delay')",
  meanDelay: "averaging('delay')",
  destinations: "countingDistinct('destination')",
}

/** The fields that the file of flights does not have. */
const DERIVED: Partial<Record<Field, string>> = {
  originState: '(f) => states.get(f.origin)',
  destinationState: '(f) => states.get(f.destination)',
  month: "periodOf('month', 'date')",
  hour: '(f) => Number(f.date.slice(11, 13))',
  status: "(f) => (f.delay >= 15 ? 'Late' : 'On time')",
}

const WHOLES = {
  row: '(row.heading ?? table.totals).total',
  column: 'grid.columns[at]?.heading?.total ?? table.totals.total',
  total: 'table.totals.total',
}

/** A part of the program that a view may not need. */
type Part = string | false | undefined

const joined = (separator: string, ...parts: Part[]): string =>
  parts.filter(Boolean).join(separator)

/** One item on each line, between the brackets of `empty`, such as `[]` or `derive({})`. */
function listed(empty: string, items: Part[]): string {
  const lines = items.map((item) => item && `${item},`.replace(/^/gm, '  '))
  const inside = joined('\n', ...lines)
  return inside ? empty.replace(/[)\]}]+$/, (end) => `\n${inside}\n${end}`) : empty
}

/** The text may come from the address, so it must not be able to end its string. */
const quoted = (text: string): string =>
  `'${JSON.stringify(text).slice(1, -1).replaceAll('\\"', '"').replaceAll("'", "\\'")}'`

const arrayText = (texts: string[]): string => `[${texts.map(quoted).join(', ')}]`

function flightsText({ rows, columns, state, month, delay }: View): string {
  const fields = new Set([...rows, ...columns].map(({ key }) => key))
  if (state) fields.add('originState')
  if (month) fields.add('month')
  const derived = [...fields].flatMap((field) =>
    DERIVED[field] ? `${field}: ${DERIVED[field]}` : [],
  )
  const tests = joined(
    ' && ',
    state && `f.originState === ${quoted(state)}`,
    month && `f.month === ${quoted(month)}`,
    delay && `f.delay >= ${delay}`,
  )
  const steps = [
    derived.length > 0 && listed('derive({})', derived),
    tests && `filter((f) => ${tests})`,
  ]
  return joined(
    '\n\n',
    `type Flight = { date: string; delay: number; distance: number; origin: string; destination: string }
const all: Flight[] = JSON.parse(readFileSync('flights-20k.json', 'utf8'))`,
    (fields.has('originState') || fields.has('destinationState')) &&
      `type Airport = { iata: string; state: string }
const airports = Papa.parse<Airport>(readFileSync('airports.csv', 'utf8'), { header: true })
const states = pipe(airports.data, indexBy('iata', 'state'))`,
    `const flights = ${steps.some(Boolean) ? listed('pipe()', ['all', ...steps, 'toArray()']) : 'all'}`,
  )
}

function tableText({ rows, columns, measures }: View): string {
  const levelText = ({ key, top }: Level): string =>
    `{ key: '${key}', ${top ? `top: ${top}, measure: ${COLLECTORS[measures[0]]}` : "order: 'asc'"} }`
  const levels = listed('{}', [
    listed('rows: []', rows.map(levelText)),
    listed('columns: []', columns.map(levelText)),
  ])
  const cell = listed(
    'teeing({})',
    measures.map((name) => `${name}: ${COLLECTORS[name]}`),
  )
  return listed('const table = pipe()', ['flights', listed('pivotTable()', [levels, cell])])
}

function sortText({ sort, show }: View): Part {
  if (!sort) return undefined
  const { column, measure, direction } = sort
  const value = `${column ? 'row.cells[sortedBy.index]!' : 'row.total'}.${measure}`
  // Dividing by the column's total, or by the grand total, leaves the order as it is.
  const key = show === 'row' && isShare(show, measure) ? `${value} / row.total.${measure}` : value
  return joined(
    '\n',
    '// Sort the rows of each level, and keep "Other" last.',
    column &&
      listed('const { node: sortedBy } = pipe()', [
        'table.columns',
        'flattenTree()',
        `required(find(({ node }) => node.id === ${quoted(column)}))`,
      ]),
    `type Row = PivotRow<typeof table.totals.total>
const inOrder = (rows: Row[]): Row[] =>
  pipe(
    rows,
    sortBy((row) => !!row.others, [(row) => ${key}, '${direction}']),
    map((row) => ({ ...row, children: inOrder(row.children) })),
    toArray(),
  )`,
  )
}

function gridText({ sort, closedRows, closedColumns }: View): string {
  const table = sort ? '{ ...table, rows: inOrder(table.rows) }' : 'table'
  if (!closedRows.length && !closedColumns.length) return `const grid = pipe(${table}, pivotGrid())`
  const options = [
    closedRows.length > 0 && `isRowOpen: (row) => !${arrayText(closedRows)}.includes(row.id)`,
    closedColumns.length > 0 &&
      `isColumnOpen: (column) => !${arrayText(closedColumns)}.includes(column.id)`,
  ]
  return listed('const grid = pipe()', [table, listed('pivotGrid({})', options)])
}

function numbersText({ show, measures }: View): string {
  const numbers = measures
    .map((name) => (isShare(show, name) ? `cell.${name} / whole.${name}` : `cell.${name}`))
    .join(', ')
  if (show === 'values' || !measures.some((name) => isShare(show, name)))
    return `...row.cells.flatMap((cell) => [${numbers}])`
  return `...row.cells.flatMap((${show === 'column' ? 'cell, at' : 'cell'}) => {
  const whole = ${WHOLES[show]}
  return [${numbers}]
})`
}

function csvText(view: View): string {
  const levels = view.rows.length ? view.rows.map(({ key }) => FIELDS[key]) : ['']
  const line = listed('[]', ['...levels.map((_, depth) => keysOf(row)[depth])', numbersText(view)])
  return `const levels = ${arrayText(levels)}
const measures = ${arrayText(view.measures.map((name) => titleOf(view.show, name)))}
const keysOf = ({ path, isTotal }: { path: unknown[]; isTotal: boolean }) =>
  isTotal ? [...path, 'Total'] : path
const titles = grid.columns.flatMap((column) =>
  measures.map((measure) => [...keysOf(column), measure].join(' / ')),
)
const lines = grid.rows.map((row) => ${line})
console.log(Papa.unparse([[...levels, ...titles], ...lines], { escapeFormulae: /^[=+\\-@\\t\\r]/ }))`
}

function seriesText(view: View, { from, to }: Span): string {
  const { unit, chart: measure = view.measures[0] } = view
  const series = listed('const series = pipe()', [
    'flights',
    `timeSeries('${unit}', 'date', { value: ${COLLECTORS[measure]} }, span)`,
    unit === 'day'
      ? "derive({ average: rolling(7, averaging('value'), { center: true, minSize: 7 }) })"
      : 'derive({ days: (week) => days.get(week.period) })',
    'toArray()',
  ])
  return joined(
    '\n',
    `const span = { from: ${quoted(from)}, to: ${quoted(to)} }`,
    unit === 'week' && "const days = pipe(periods('day', span), countBy(periodOf('week')))",
    series,
    'console.table(series)',
  )
}

/** The program's own functions, which it must not import. */
const OWN = ['inOrder', 'keysOf', 'readFileSync']

export function codeOf(view: View, span: Span): string {
  const body = joined(
    '\n\n',
    flightsText(view),
    tableText(view),
    sortText(view),
    gridText(view),
    csvText(view),
    seriesText(view, span),
  )
  const withoutStrings = body.replace(/'(\\.|[^'\\])*'/g, '')
  const called = new Set(withoutStrings.match(/(?<![.\w])[a-z]\w+(?=\()/g))
  const imported = [...called].filter((name) => !OWN.includes(name)).sort()
  const names = joined(', ', ...imported, view.sort && 'type PivotRow')
  return `// Prints the table as CSV, and then the numbers of the chart.
// Install pipefold, papaparse, @types/papaparse and @types/node.
// Save this as flights.mts beside the two data files.
// Run it with: npx tsx flights.mts
/// <reference types="node" />
import { readFileSync } from 'node:fs'
import Papa from 'papaparse'
import {
  ${names.replace(/(.{60,}?,) /g, '$1\n  ')},
} from 'pipefold'

${body}
`
}
