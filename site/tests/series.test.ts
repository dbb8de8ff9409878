// Rows that start with a `period` are charted as lines. West of Greenwich, a shifted label would be a day early.
import { visitPlayground, WITH_ALL } from './playground.js'

const { tab, texts, openPlayground, run } = visitPlayground({ timezoneId: 'America/Los_Angeles' })

async function draw(rows) {
  await run(`${WITH_ALL};${typeof rows === 'string' ? rows : JSON.stringify(rows)}`)
  await tab.page.getByLabel('A line chart of the result').waitFor()
}
/** For each line, the number of points in each unbroken piece. */
const pieces = () =>
  tab.page.$$eval('.result-chart [aria-label="line"] path', (all) =>
    all.map((path) =>
      path
        .getAttribute('d')
        .split('M')
        .slice(1)
        .map((piece) => piece.split('L').length),
    ),
  )
const legend = () => texts('.result-chart figure > div > span')
const valueLabel = async () => (await texts('[aria-label="y-axis label"]'))[0].slice(2)
const labels = () =>
  tab.page.$$eval('[aria-label="x-axis tick label"] text', (all) =>
    all.map((label) => ({
      ...label.getBoundingClientRect().toJSON(),
      period: [...label.childNodes].map((line) => line.textContent).join('T'),
    })),
  )

const iso = (length, ...parts) => new Date(Date.UTC(...parts)).toISOString().slice(0, length)
const PERIODS = {
  hour: (at) => iso(16, 2026, 2, 8, at),
  day: (at) => iso(10, 2026, 0, 1 + at),
  week: (at) => iso(10, 2026, 0, 5 + 7 * at),
  month: (at) => iso(7, 2026, at),
  quarter: (at) => `${2026 + (at >> 2)}-Q${(at % 4) + 1}`,
  year: (at) => `${2026 + at}`,
}
const MONTHS = ['2026-01', '2026-02', '2026-03']

beforeEach(openPlayground)

describe.each([1280, 375])('at a width of %i', (width) => {
  test.each(Object.keys(PERIODS))(
    'each label is a %s of the rows, at its point, and has room',
    async (unit) => {
      await tab.page.setViewportSize({ width, height: 800 })
      for (const length of [3, 40, 1500]) {
        const periods = Array.from({ length }, (_, at) => PERIODS[unit](at))
        await draw(periods.map((period, at) => ({ period, revenue: at % 7, orders: 3 })))
        const shown = await labels()
        const frame = await tab.page.locator('.result-chart svg').boundingBox()
        const path = await tab.page.getAttribute('[aria-label="line"] path', 'd')
        const points = path
          .slice(1)
          .split('L')
          .map((point) => frame.x + parseFloat(point))
        expect(points).toHaveLength(length)
        expect(shown.length).toBeGreaterThanOrEqual(length === 3 ? 3 : 2)
        const edges = [
          frame.x,
          ...shown.flatMap(({ left, right }) => [left, right]),
          frame.x + frame.width,
        ]
        expect(edges).toEqual(edges.toSorted((a, b) => a - b))
        for (const { period, left, right } of shown)
          expect(Math.abs((left + right) / 2 - points[periods.indexOf(period)])).toBeLessThan(2)
      }
    },
  )
})

test('undefined is a gap, zero is not, and a value between two gaps is a dot', async () => {
  await draw(
    `[...P.range(200)].map((n) => ({ period: String(1800 + n), mean: [50, 52].includes(n) ? undefined : n % 2 }))`,
  )
  expect(await pieces()).toEqual([[50, 1, 147]])
  expect(await tab.page.locator('[aria-label="dot"] circle').count()).toBe(1)
})

test.each([
  [
    [{ region: 'EMEA' }, { region: 'APAC' }, { region: null }],
    ['EMEA', 'APAC', 'null'],
  ],
  [
    [{ store: 7 }, { store: 9 }],
    ['7', '9'],
  ],
  [
    [
      { region: 'a', store: 1 },
      { region: 'a', store: 2 },
    ],
    ['a, 1', 'a, 2'],
  ],
  [
    [
      { region: 'a', store: 1 },
      { region: 'b', store: 2 },
    ],
    ['a', 'b'],
  ],
  [[{ store: 7 }], []],
])('the groups %j get a line each', async (groups, names) => {
  await draw(
    MONTHS.flatMap((period, at) =>
      groups.map((keys, line) => ({ period, ...keys, revenue: at + line })),
    ),
  )
  expect([await pieces(), await legend(), await valueLabel()]).toEqual([
    groups.map(() => [3]),
    names,
    'revenue',
  ])
})

test('many groups get a note in place of a legend, and pointing names one', async () => {
  await draw(
    MONTHS.flatMap((period, at) =>
      [...'abcdefghijk'].map((shop, line) => ({ period, shop, sales: 10 * line + at })),
    ),
  )
  expect([(await pieces()).length, await legend(), await texts('.chart-note')]).toEqual([
    11,
    [],
    [expect.stringContaining('too many groups')],
  ])
  const { x, y, width, height } = await tab.page
    .locator('[aria-label="line"] path')
    .last()
    .boundingBox()
  await tab.page.mouse.move(x + width / 2, y + height / 2)
  expect(await tab.page.textContent('[aria-label="tip"] text')).toMatch(/2026-02.*k: 101/)
})

test.each([
  [
    'a ranking',
    [
      ['2026-03', 9],
      ['2026-01', 5],
      ['2026-02', 2],
    ],
  ],
  [
    'mixed forms',
    [
      ['2026', 9],
      ['2026-01', 5],
      ['2026-02', 2],
    ],
  ],
  [
    'other text',
    [
      ['first', 9],
      ['second', 5],
      ['third', 2],
    ],
  ],
  [
    'a period twice',
    [
      ['2026-01', 0],
      ['2026-02', 0],
      ['2026-02', 1],
      ['2026-03', 1],
    ],
  ],
])('%s is not drawn as a line', async (_, pairs) => {
  await run(JSON.stringify(pairs.map(([period, count], at) => ({ period, count, sum: at }))))
  await tab.page.locator('.result-chart svg').waitFor()
  expect(await tab.page.getAttribute('.result-chart svg', 'aria-label')).toBe(
    'A bar chart of the result',
  )
})

test('a series that is too long for a chart says so', async () => {
  await run(
    `${WITH_ALL};[...P.range(60_000)].map((n) => ({ period: new Date(n * 864e5).toISOString().slice(0, 10), n }))`,
  )
  expect(await texts('.chart-note')).toEqual([expect.stringContaining('more than 50,000 points')])
})
