// The playground shows every result whole, and every error.
import { visitPlayground, WITH_ALL } from './playground.js'

const {
  tab,
  texts,
  cells,
  openPlayground,
  run: runCode,
} = visitPlayground({ timezoneId: 'Asia/Tokyo' })
const run = (code) => runCode(WITH_ALL + code)
const ticks = async (axis) => {
  await tab.page.locator('.result-chart svg').waitFor()
  return texts(`[aria-label="${axis}-axis tick label"] text`)
}
async function openAll() {
  for (let closed; (closed = await tab.page.$('.output details:not([open]) > summary'));)
    await closed.click()
}

beforeEach(openPlayground)

test('nested values open to any member, and show their size, in a cell and in a message', async () => {
  await run(`const rows = [...P.range(12)].map((id) => ({ id, note: 'x'.repeat(200) + id }))
    P.groupBy(() => 'all')(rows)
    console.log('deep', { a: { b: { c: { d: { e: 'bottom' } } } } })`)
  expect((await cells())[1][1]).toMatch(/^Array of 12 elements/)
  await openAll()
  expect((await cells())[1][1]).toContain(`${'x'.repeat(200)}11"`)
  expect((await texts('.message.log'))[0]).toMatch(/^deep Object of 1 key.*"bottom"/)
  const { scrollWidth, clientWidth } = await tab.page.$eval(
    '.scroller',
    ({ scrollWidth, clientWidth }) => ({ scrollWidth, clientWidth }),
  )
  expect(scrollWidth).toBe(clientWidth)
})

test('each limit is stated where it applies', async () => {
  await run(
    "const loop: any[] = []; void loop.push(loop)\n;[[...P.range(1500)], 'x'.repeat(10_001), loop]",
  )
  await openAll()
  expect(await texts('.limit')).toEqual([
    'Only the first 1,000 are shown.',
    ' Only the first 10,000 of 10,001 characters are shown.',
  ])
  expect((await cells()).at(-1)[0]).toContain('[circular]')
})

test.each([
  [
    'P.nesting([(n) => n % 2, String], P.summing())',
    [
      ['key', 'value'],
      ['Total', '6'],
      ['1', '4'],
      ['"1"', '1'],
      ['"3"', '3'],
      ['0', '2'],
      ['"2"', '2'],
    ],
    2,
  ],
  ['P.toTree((n) => n, (n) => n - 1)', [['value'], ['1'], ['2'], ['3']], 2],
  [
    'P.pivotTable({ rows: [() => "a", { key: (n) => n, top: 1 }], columns: [() => "x", (n) => n > 2] }, P.summing())',
    [
      ['', 'x\nfalse', 'x\ntrue', 'x\nTotal', 'Total'],
      ['a', '3', '3', '6', '6'],
      ['1', '1', '0', '1', '1'],
      ['Other (2 keys)', '2', '3', '5', '5'],
      ['Total', '3', '3', '6', '6'],
    ],
    3,
  ],
])('%s is a tree with its subtotals, whose rows close', async (step, expected, leftWhenClosed) => {
  await run(`P.pipe([1, 2, 3], ${step})`)
  expect(await cells()).toEqual(expected)
  await tab.page.locator('.branch button').first().click()
  expect(await cells()).toHaveLength(leftWhenClosed)
})

test.each(['P.countBy((key) => key)', 'P.pivoting((key) => key, () => 0, P.counting())'])(
  'keys of different types look different, also in the chart of %s',
  async (step) => {
    await run(`P.pipe([1, '1', null, 'null'], ${step})`)
    const labels = ['1', '"1"', 'null', '"null"']
    expect([(await cells()).slice(1).map(([key]) => key), await ticks('y')]).toEqual([
      labels,
      labels,
    ])
  },
)

test('a large pivot keeps its totals', async () => {
  await run(
    'P.pipe(P.range(600), P.pivoting((n) => n, (n) => n % 50, P.counting(), { totals: true }))',
  )
  const table = await cells()
  expect([table[0].at(-1), table.at(-1)[0], table.at(-1).at(-1)]).toEqual(['Total', 'Total', '600'])
  expect((await texts('.result-table .note'))[0]).toMatch(/first 500 rows.*first 40 columns/)
})

test('a local Date keeps its day, and undefined is a result', async () => {
  await run(
    "new Date(2026, 0, 2)\nnew Date(2026, 0, 2, 3, 4)\nnew Date('2026-01-02')\nP.first()([])\nconsole.log(1)",
  )
  expect(await texts('.single')).toEqual([
    '2026-01-02',
    '2026-01-02 03:04:00',
    '2026-01-02 UTC',
    'undefined',
  ])
})

test('a stored pipe that is used twice is counted once', async () => {
  await run(
    'const odd = P.pipe([1, 2, 3], P.filter((n) => n % 2))\nP.toArray()(odd)\nP.summing()(odd)',
  )
  expect(await texts('.amount')).toEqual(['3 elements', '2 elements'])
})

test('a chart shows an aggregate, and not a key that is a number', async () => {
  await run(
    "P.pipe([{ country: 'a', age: 30, n: 1 }, { country: 'b', age: 40, n: 2 }], P.aggregateBy(['country', 'age'], { pop: P.summing((r) => r.n) }))",
  )
  expect([await ticks('y'), await texts('[aria-label="x-axis label"]')]).toEqual([
    ['a, 30', 'b, 40'],
    ['pop →'],
  ])
})

test.each([1280, 375])("a heat map's labels do not overlap, at a width of %i", async (width) => {
  await tab.page.setViewportSize({ width, height: 800 })
  await run(
    "P.pipe(P.range(12), P.pivoting(() => 'all', (n) => new Date(2026, n).toLocaleString('en', { month: 'long' }), P.summing((n) => 1000 + n)))",
  )
  expect(await ticks('x')).toHaveLength(12)
  for (const group of ['x-axis tick label', 'text']) {
    const edges = await tab.page.$$eval(`.result-chart [aria-label="${group}"] text`, (all) =>
      all.map((each) => each.getBoundingClientRect()).flatMap(({ left, right }) => [left, right]),
    )
    expect(edges).toEqual(edges.toSorted((a, b) => a - b))
  }
  expect(await tab.page.evaluate(() => document.documentElement.scrollWidth)).toBe(width)
})

test.each([
  [
    'after many messages',
    "for (const n of P.range(80)) console.log(n)\nconst a = JSON.parse('')",
    /^Line 3: SyntaxError/,
  ],
  [
    'in a callback',
    'const a = P.pipe(\n  [{}] as any[],\n  P.map((x) => x.a.b),\n  P.toArray(),\n)',
    /^Line 4: TypeError/,
  ],
  [
    'in a function that is not awaited',
    "async function main() {\n  await new Promise((go) => setTimeout(go, 200))\n  throw Error('late')\n}\nmain()",
    /^Line 4: Error: late/,
  ],
  [
    'in one that does not wait',
    "void (async () => { throw Error('soon') })()",
    /^Line 2: Error: soon/,
  ],
  ['that has no stack', "\nthrow 'text'", /^Line 3: The code threw "text"/],
  [
    'from an endless source',
    "P.pipe(P.repeat('x'.repeat(1e6)), P.reduce((a, b) => a + b, ''))",
    /^Line 2: RangeError.*take\(\)/,
  ],
])('an error %s is shown with its line', async (_, code, pattern) => {
  await run(code)
  expect([await texts('.message.failure'), await texts('.status')]).toEqual([
    [expect.stringMatching(pattern)],
    ['Ended with an error.'],
  ])
})

test('a Promise gets a hint, and results that are left out a note', async () => {
  await run(`Promise.resolve(1)${'\n1'.repeat(20)}`)
  expect([await texts('.result-table .note'), await texts('.message.note')]).toEqual([
    [expect.stringContaining('write await')],
    ['Only the first 20 results are shown. Those from line 22 on are left out.'],
  ])
})

test('an endless loop keeps the results and steps before it', async () => {
  await run('P.pipe([1, 2], P.summing())\nfor (;;) {}')
  expect([await texts('.single'), await texts('.amount'), await texts('.message.failure')]).toEqual(
    [['3'], ['2 elements', 'one value'], [expect.stringMatching(/^Line 3: .*stopped/)]],
  )
})

test.each([
  "[{ ['long '.repeat(60)]: 1 }]",
  "P.pipe([1], P.pivoting(() => 'a', () => 'x'.repeat(3000), P.counting()))",
])('the long column key of %s wraps', async (code) => {
  await run(code)
  const table = await tab.page.locator('.result-table table').boundingBox()
  const frame = await tab.page.locator('.scroller').boundingBox()
  expect(table.width).toBeLessThanOrEqual(frame.width)
  expect(table.height).toBeLessThanOrEqual(frame.height)
})

test.each([
  [
    'P.pipe([...P.range(168)], P.map(String), P.filter(Boolean))',
    ['101 of 168 elements read', 'at least 101 elements', '100 elements, and more follow'],
  ],
  [
    'P.pipe(P.range(168), P.sortBy((n) => -n), P.map(String))',
    ['168 elements', 'at least 101 elements', '100 elements, and more follow'],
  ],
  ['P.pipe(P.range(100), P.map(String))', ['100 elements', '100 elements']],
  [
    'const all = P.pipe(P.range(168), P.map(String))\nall\nP.counting()(all)',
    ['168 elements', '168 elements'],
  ],
  [
    'P.pipe(P.range(9), P.first())\nP.range(168)\nconst unused = P.pipe([1], P.map(String))',
    ['1 element', 'one value', '0 of 1 element read', 'not read'],
  ],
])('the steps of %j say where more may follow', async (code, amounts) => {
  await run(code)
  expect(await texts('.amount')).toEqual(amounts)
})
