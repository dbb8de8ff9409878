import * as P from 'pipefold'
import initSqlJs from 'sql.js'
import { roughly, TABLES } from './data.js'

const [id, a, b, v] = ['id', 'a', 'b', 'v'].map((name) => (row) => row[name])
let sqlite

beforeAll(async () => void (sqlite = await initSqlJs()))

/** The rows of a query over a table `t`, as arrays. */
function query(rows, sql) {
  const database = new sqlite.Database()
  try {
    database.run('CREATE TABLE t (id, a, b, v); BEGIN')
    for (const row of rows)
      database.run('INSERT INTO t VALUES (?, ?, ?, ?)', [row.id, row.a, row.b, row.v])
    return database.exec(sql)[0]?.values ?? []
  } finally {
    database.close()
  }
}

/** Runs `operator` over each partition, and gives its second parts in the order of the ids. */
const overPartitions = (rows, operator) =>
  P.pipe(
    rows,
    P.perGroup(a, operator),
    P.sortBy(([row]) => row.id),
    P.map(([, result]) => [result ?? null]),
    P.toArray(),
  )

describe.each(TABLES)('%s', (_, rows) => {
  test('aggregateBy agrees with GROUP BY', () => {
    const aggregates = {
      n: P.counting(),
      sum: P.summing(v),
      mean: P.averaging(v),
      low: P.minOf(v),
      high: P.maxOf(v),
      kinds: P.filtering((row) => row.v !== null, P.countingDistinct(v)),
      weighted: P.weightedAveraging(v, id),
    }
    const ours = P.aggregateBy({ a, b }, aggregates)(rows)
    const sql = `SELECT a, b, COUNT(*), TOTAL(v), AVG(v), MIN(v), MAX(v), COUNT(DISTINCT v),
      TOTAL(v * id) / TOTAL(IIF(v IS NULL, NULL, id)) FROM t GROUP BY a, b ORDER BY MIN(id)`
    expect(ours.map((row) => Object.values(row).map((cell) => cell ?? null))).toEqual(
      roughly(query(rows, sql)),
    )
  })

  test("a pivot's totals are the medians of the elements, as GROUP BY gives them", () => {
    const order = P.nullsFirst()
    const pivot = P.pivoting(a, b, P.orElse(P.median(v), null), {
      rowOrder: order,
      columnOrder: order,
      totals: true,
    })(rows)
    const mediansBy = (key) =>
      query(
        rows,
        `WITH ranked AS (SELECT ${key} AS k, v, COUNT(v) OVER (PARTITION BY ${key}) AS n,
        ROW_NUMBER() OVER (PARTITION BY ${key} ORDER BY v NULLS LAST) AS place FROM t)
        SELECT k, AVG(IIF(place IN ((n + 1) / 2, n / 2 + 1), v, NULL)) FROM ranked GROUP BY k ORDER BY k`,
      )
    expect(pivot.rows.map(({ key, total }) => [key, total])).toEqual(roughly(mediansBy('a')))
    expect(pivot.columns.map((key, at) => [key, pivot.totals.cells[at]])).toEqual(
      roughly(mediansBy('b')),
    )
    expect(pivot.totals.total).toEqual(roughly(mediansBy('NULL')[0]?.[1] ?? null))
  })

  test.each([
    ['RANK()', 'v NULLS LAST', P.rankBy(v)],
    ['RANK()', 'v DESC NULLS LAST', P.rankBy([v, (x, y) => y - x])],
    ['DENSE_RANK()', 'v DESC NULLS LAST', P.rankBy([v, 'desc'], { ties: 'dense' })],
    ['ROW_NUMBER()', 'v NULLS LAST, id', P.rankBy(v, { ties: 'ordinal' })],
    [
      'LAG(v)',
      'id',
      P.flow(
        P.lag(),
        P.mapValues((row) => row?.v),
      ),
    ],
    [
      'LEAD(v, 2)',
      'v NULLS LAST, id',
      P.flow(
        P.sortBy(v),
        P.lead(2),
        P.mapValues((row) => row?.v),
      ),
    ],
    ['TOTAL(v)', 'id', P.withRunning(P.summing(v))],
  ])('%s OVER (PARTITION BY a ORDER BY %s) agrees', (call, order, operator) => {
    const sql = `SELECT ${call} OVER (PARTITION BY a ORDER BY ${order}) FROM t ORDER BY id`
    expect(overPartitions(rows, operator)).toEqual(roughly(query(rows, sql)))
  })
})

describe('unlike in SQLite', () => {
  const rows = [null, 2, 2].map((value, index) => ({ id: index, a: null, b: null, v: value }))

  test.each([
    [
      [1, 2, 3],
      [1, 2, 3],
      [1, 2, 2],
    ],
    [
      [1, 1],
      [2, 2],
      [1, 2],
    ],
  ])(
    "rollingBy's window over %j leaves out its far edge and later equals",
    (values, theirs, ours) => {
      const table = values.map((value, index) => ({ id: index, a: null, b: null, v: value }))
      expect(
        query(table, 'SELECT COUNT(*) OVER (ORDER BY v RANGE 2 PRECEDING) FROM t').flat(),
      ).toEqual(theirs)
      expect([...P.rollingBy(v, 2, P.counting())(table)]).toEqual(ours)
    },
  )

  test.each([
    ['a sum of nulls is 0', 'SUM(b) FROM t', [null], (all) => [P.summing(b)(all)], [0]],
    [
      'null counts as distinct',
      'COUNT(DISTINCT v) FROM t',
      [1],
      (all) => [P.countingDistinct(v)(all)],
      [2],
    ],
    [
      'nulls rank last',
      'RANK() OVER (ORDER BY v) FROM t',
      [1, 2, 2],
      P.flow(P.rankBy(v), P.values()),
      [3, 1, 1],
    ],
    [
      'a running sum leaves out later equals',
      'TOTAL(v) OVER (ORDER BY v) FROM t',
      [0, 4, 4],
      P.running(P.summing(v)),
      [0, 2, 4],
    ],
    [
      'null keys join',
      'COUNT(*) FROM t JOIN t u ON t.a = u.a',
      [0],
      (all) => [P.counting()(P.innerJoin(all, a, a)(all))],
      [9],
    ],
    [
      'no rows give no total',
      'COUNT(*) FROM t WHERE 0',
      [0],
      () => P.aggregateBy({}, { n: P.counting() })([]),
      [],
    ],
  ])('%s', (_, sql, theirs, step, ours) => {
    expect(query(rows, `SELECT ${sql}`).flat()).toEqual(theirs)
    expect([...step(rows)]).toEqual(ours)
  })
})

describe.each(TABLES)('derive over %s', (_, rows) => {
  test.each([
    [undefined, ''],
    ['a', 'PARTITION BY a'],
    [['a', 'b'], 'PARTITION BY a, b'],
  ])('each kind of column agrees with a window function, by %p', (by, partition) => {
    const over = (frame = '') => `OVER (${partition} ORDER BY id ${frame})`
    const centred = over('ROWS BETWEEN 2 PRECEDING AND 1 FOLLOWING')
    const pairs = [
      ['v * 2', (row) => (row.v === null ? null : row.v * 2)],
      [`TOTAL(v) ${over()}`, P.running(P.summing(v))],
      [`LAG(v, 2) ${over()}`, P.lagOf(v, 2)],
      [`LEAD(v) ${over()}`, P.leadOf(v)],
      [`RANK() OVER (${partition} ORDER BY v DESC NULLS LAST)`, P.rankOf([v, 'desc'])],
      [`DENSE_RANK() OVER (${partition} ORDER BY v NULLS LAST)`, P.rankOf(v, { ties: 'dense' })],
      [`v / TOTAL(v) OVER (${partition})`, P.shareOf(v)],
      [`AVG(v) OVER (${partition})`, P.averaging(v)],
      [`FIRST_VALUE(v) ${over()}`, P.firstOf(v)],
      [`MAX(v) ${over('ROWS 2 PRECEDING')}`, P.rolling(3, P.maxOf(v))],
      [`AVG(v) ${centred}`, P.rolling(4, P.averaging(v), { center: true })],
      [
        `IIF(COUNT(*) ${centred} < 4, NULL, TOTAL(v) ${centred})`,
        P.rolling(4, P.summing(v), { center: true, minSize: 4 }),
      ],
    ]
    const ours = P.pipe(
      rows,
      P.derive(Object.fromEntries(pairs), { by }),
      P.map((row) => pairs.map(([sql]) => row[sql] ?? null)),
      P.toArray(),
    )
    const theirs = query(rows, `SELECT ${pairs.map(([sql]) => sql)} FROM t ORDER BY id`)
    const differs = (cell, other) =>
      cell === null || other === null ? cell !== other : !(Math.abs(cell - other) < 1e-8)
    expect(
      ours.filter((cells, at) => cells.some((cell, index) => differs(cell, theirs[at][index]))),
    ).toEqual([])
    expect(ours).toHaveLength(theirs.length)
  })
})

test.each(TABLES)('the subtotals of pivotTable over %s agree with GROUP BY', (_, rows) => {
  const cell = P.teeing([
    P.counting(),
    P.averaging(v),
    P.filtering((row) => row.v !== null, P.countingDistinct(v)),
  ])
  const table = P.pivotTable(
    { rows: ['a', 'b'], columns: [(row) => row.id % 2, (row) => row.id % 3] },
    cell,
  )(rows)
  const withPaths = (headings, above = []) =>
    headings.flatMap((each) => [
      [[...above, each.key], each],
      ...withPaths(each.children, [...above, each.key]),
    ])
  const ours = [[[], table.totals], ...withPaths(table.rows)].flatMap(([row, { cells, total }]) => [
    [row, [], total],
    ...withPaths(table.columns).map(([column, { index }]) => [row, column, cells[index]]),
  ])
  const theirs = [[], ['a'], ['a', 'b']].flatMap((row) =>
    [[], ['id % 2'], ['id % 2', 'id % 3']].flatMap((column) =>
      query(
        rows,
        `SELECT json_array(${row}), json_array(${column}), COUNT(*), AVG(v), COUNT(DISTINCT v) FROM t GROUP BY 1, 2`,
      ),
    ),
  )
  const filled = ours
    .filter(([, , [count]]) => count)
    .map(([row, column, results]) => [
      JSON.stringify(row) + JSON.stringify(column),
      results.map((each) => each ?? null),
    ])
  expect(Object.fromEntries(filled)).toEqual(
    Object.fromEntries(theirs.map(([row, column, ...results]) => [row + column, roughly(results)])),
  )
})
