import { mayWarn } from '../support/unexpectedWarnings.js'
import fc from 'fast-check'
import * as P from 'pipefold'
import { naivePivot } from '../contract/naivePivot.js'
import { anyAxes, anyDownstream, anyRows } from '../support/pivots.js'
import { thrownBy } from '../support/values.js'

const anyIsOpen = fc.constantFrom(
  undefined,
  () => false,
  (_, depth) => depth < 1,
  (heading) => heading.children.length % 2,
  (heading) => !heading.others,
)
const anyOptions = fc.record({
  isRowOpen: anyIsOpen,
  isColumnOpen: anyIsOpen,
  totals: fc.constantFrom(undefined, true, false),
})

/** The lines that an axis should have. `elements` come from a naive table that gathers them. */
function expectedLines(table, naive, axis, isOpen = () => true, totals = true) {
  const linesOf = (headings, twins, above) =>
    headings.flatMap((heading, at) => {
      const path = [...above, twins[at].key]
      const isTotal = heading.children.length > 0 && !!isOpen(heading, above.length)
      const own = { path, heading, isTotal, elements: twins[at].total }
      const inner = isTotal ? linesOf(heading.children, twins[at].children, path) : []
      return axis === 'rows' ? [own, ...inner] : [...inner, own]
    })
  const grand = { path: [], heading: undefined, isTotal: true, elements: naive.totals.total }
  const lines = [...linesOf(table[axis], naive[axis], []), grand]
  return lines.filter(({ isTotal }) => totals || !isTotal || lines.length === 1)
}

/** The header's cells over each column, from the top down, placed as a browser places them. */
function placed(header, width) {
  const places = header.map(() => Array.from({ length: width }, () => []))
  header.forEach((cells, line) => {
    for (const cell of cells) {
      const left = places[line].findIndex((covering) => !covering.length)
      for (let y = line; y < line + cell.rowSpan; y++)
        for (let x = left; x < left + cell.colSpan; x++) places[y][x].push(cell)
    }
  })
  return places
}

test('each cell of any grid follows the one rule, and the header covers each place once', () =>
  fc.assert(
    fc.property(anyRows, anyAxes, anyDownstream, anyOptions, (data, axes, downstream, options) => {
      mayWarn(/so they never match/)
      const table = P.pivotTable(axes, downstream)(data)
      const grid = P.pipe(table, P.pivotGrid(options))
      const naive = naivePivot(data, axes, (elements) => elements)
      const rows = expectedLines(table, naive, 'rows', options.isRowOpen, options.totals)
      const columns = expectedLines(table, naive, 'columns', options.isColumnOpen, options.totals)
      for (const [axis, lines] of Object.entries({ rows, columns })) {
        const labelOf = ({ path, isTotal }) => [path, isTotal]
        expect(grid[axis].map(labelOf)).toEqual(lines.map(labelOf))
        expect(grid[axis].every(({ heading }, at) => heading === lines[at].heading)).toBe(true)
      }
      const under = (row, column) => row.elements.filter((each) => column.elements.includes(each))
      expect(grid.rows.map(({ cells }) => cells)).toEqual(
        rows.map((row) => columns.map((column) => downstream(under(row, column)))),
      )

      const places = placed(grid.header, columns.length)
      expect(places.flat().filter((covering) => covering.length !== 1)).toEqual([])
      expect(grid.header.filter((line) => !line.length)).toEqual([])
      const above = columns.map((_, x) => [...new Set(places.map((line) => line[x][0]))])
      expect(above.map((cells) => cells.map(({ key, isTotal }) => [key, isTotal]))).toEqual(
        columns.map(({ path, isTotal }) => [
          ...path.map((key) => [key, false]),
          ...(isTotal ? [[path.at(-1), true]] : []),
        ]),
      )
      expect(above.every((cells, x) => cells.at(-1).heading === columns[x].heading)).toBe(true)
    }),
    { numRuns: 300 },
  ))

const sales = [
  { shop: 'a', item: 'tea', year: 2025, month: 1 },
  { shop: 'a', item: 'jam', year: 2026, month: 3 },
  { shop: 'b', item: 'tea', year: 2026, month: 4 },
]
const levels = { rows: ['shop', 'item'], columns: ['year', 'month'] }
const table = P.pivotTable(levels, P.counting())(sales)

test('a closed column is like a leaf, and spans the lines below it', () => {
  const { header } = P.pivotGrid({ isColumnOpen: ({ key }) => key === 2026 })(table)
  expect(header.map((line) => line.map((c) => [c.key, c.isTotal, c.colSpan, c.rowSpan]))).toEqual([
    [
      [2025, false, 1, 2],
      [2026, false, 3, 1],
      [undefined, true, 1, 2],
    ],
    [
      [3, false, 1, 1],
      [4, false, 1, 1],
      [2026, true, 1, 1],
    ],
  ])
})

test('it asks once about each heading that has children, and leaves the table as it was', () => {
  const before = JSON.stringify(table)
  const [isRowOpen, isColumnOpen] = [jest.fn(() => true), jest.fn(() => true)]
  const grid = P.pivotGrid({ isRowOpen, isColumnOpen })(table)
  expect(isRowOpen.mock.calls).toEqual(table.rows.map((row) => [row, 0]))
  expect(isColumnOpen.mock.calls).toEqual(table.columns.map((column) => [column, 0]))
  expect(JSON.stringify(table)).toBe(before)
  expect(P.pivotGrid()(JSON.parse(before))).toEqual(grid)
})

test.each([
  [/^TypeError: pivotGrid: the table must come last/, () => P.pipe(table, P.pivotGrid)],
  [/^TypeError: pivotGrid: options must be an object/, () => P.pivotGrid(() => true)],
  [/^TypeError: pivotGrid: isRowOpen must be a function/, () => P.pivotGrid({ isRowOpen: true })],
  [
    /^TypeError: pivotGrid: isColumnOpen must not be async/,
    () => P.pivotGrid({ isColumnOpen: async () => true }),
  ],
  [/^TypeError: pivotGrid: totals must be true or false/, () => P.pivotGrid({ totals: 'no' })],
  ...[
    sales,
    null,
    table.rows,
    P.pivoting(
      (s) => s.shop,
      (s) => s.year,
      P.counting(),
      { totals: true },
    )(sales),
  ].map((given) => [
    /^TypeError: pivotGrid: table must be the result of pivotTable/,
    () => P.pivotGrid()(given),
  ]),
])('%s', (pattern, run) => expect(String(thrownBy(run))).toMatch(pattern))
