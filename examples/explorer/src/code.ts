// The queries of queries.ts for one view, as code that the visitor can copy.
import { ADDITIVE } from './queries'
import type { Level, Measure, View } from './view'

const COLLECTORS: Record<Measure, string> = {
  flights: 'counting()',
  miles: 'summing((f) => f.distance)',
  medianDelay: 'median((f) => f.delay)',
  meanDelay: 'averaging((f) => f.delay)',
  destinations: 'countingDistinct((f) => f.destination)',
}

const WHOLES = {
  row: 'row.total',
  column: 'column?.total ?? table.totals.total',
  total: 'table.totals.total',
}

const levelsText = (levels: Level[], [first]: Measure[]): string =>
  levels
    .map(
      ({ key, top }) =>
        `{ key: '${key}', ${top ? `top: ${top}, measure: ${COLLECTORS[first]}` : "order: 'asc'"} }`,
    )
    .join(', ')

function filterText({ state, month, delay }: View): string {
  const tests = [
    state && `f.originState === '${state}'`,
    month && `f.month === '${month}'`,
    delay && `f.delay >= ${delay}`,
  ].filter(Boolean)
  return tests.length ? `\n  filter((f) => ${tests.join(' && ')}),` : ''
}

const tableText = (view: View): string => `const table = pipe(
  flights,${filterText(view)}
  pivotTable(
    {
      rows: [${levelsText(view.rows, view.measures)}],
      columns: [${levelsText(view.columns, view.measures)}],
    },
    teeing({${view.measures.map((name) => `\n      ${name}: ${COLLECTORS[name]},`).join('')}
    }),
  ),
)`

function numbersText({ show, measures }: View): string {
  const shares = measures
    .filter((name) => ADDITIVE.includes(name))
    .map((name) => `${name}: whole.${name} ? cell.${name} / whole.${name} : undefined`)
  const cell = 'column ? row.cells[column.index] : row.total'
  const body =
    show === 'values' || !shares.length
      ? `return ${cell}`
      : `const cell = ${cell}\n  const whole = ${WHOLES[show]}\n  return {\n    ${['...cell', ...shares].join(',\n    ')},\n  }`
  return `// The numbers of a cell. Without a column, they are the row's totals.\nfunction numbersAt(row, column) {\n  ${body}\n}`
}

function rowsText({ sort }: View): string {
  if (!sort) return 'const rows = table.rows'
  const column =
    sort.column &&
    `const column = pipe(table.columns, flattenTree(), find(({ node }) => node.id === ${JSON.stringify(sort.column)}))?.node\n`
  return `${column}const inOrder = (rows) => pipe(
  rows,
  sortBy((row) => !!row.others, [(row) => numbersAt(row${column && ', column'}).${sort.measure}, '${sort.direction}']),
  map((row) => ({ ...row, children: inOrder(row.children) })),
  toArray(),
)
const rows = inOrder(table.rows)`
}

const daysText = (
  view: View,
): string => `const days = pipe(range(1, 91), map((n) => new Date(Date.UTC(2001, 0, n))))
const byDay = pipe(
  flights,${filterText(view)}
  aggregateFor(days, 'day', { value: ${COLLECTORS[view.measures[0]]} }),
  derive({ average: rolling(7, averaging((day) => day.value), { center: true, minSize: 7 }) }),
  toArray(),
)`

export function codeOf(view: View): string {
  const body = [tableText, numbersText, rowsText, daysText]
    .map((textOf) => textOf(view))
    .join('\n\n')
  const called = new Set(body.match(/(?<![.\w])[a-z]\w+(?=\()/g))
  const imported = [...called].filter((name) => !['numbersAt', 'inOrder'].includes(name)).sort()
  return `import { ${imported.join(', ')} } from 'pipefold'\n\n${body}\n`
}
