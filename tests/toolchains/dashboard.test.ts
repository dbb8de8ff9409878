import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { runInNewContext } from 'node:vm'
import * as P from 'pipefold'
import { chromium } from 'playwright-core'
import { findBrowser } from '../../bench/findBrowser.cjs'
import { root } from '../support/process.js'

const flights = JSON.parse(
  readFileSync(join(root, 'node_modules/vega-datasets/data/flights-20k.json'), 'utf8'),
)

let server, browser, url, page, problems

beforeAll(async () => {
  browser = await chromium.launch({ executablePath: findBrowser(), args: ['--disable-quic'] })
  server = spawn(process.execPath, ['examples/dashboard/serve.js'], {
    cwd: root,
    env: { ...process.env, PORT: '0' },
    stdio: ['ignore', 'pipe', 'inherit'],
  })
  url = String(await once(server.stdout, 'data')).trim()
})

afterAll(async () => {
  server?.kill()
  await browser?.close()
})

beforeEach(async () => {
  page = await browser.newPage({ viewport: { width: 1200, height: 900 } })
  problems = []
  page.on('pageerror', (error) => problems.push(error.message))
  page.on(
    'console',
    (message) => /error|warning/.test(message.type()) && problems.push(message.text()),
  )
})

afterEach(() => page.close())

async function open() {
  await page.goto(url)
  await page.waitForSelector('tbody tr')
}

const cellsOf = (selector) =>
  page.$$eval(`${selector} tbody tr`, (rows) =>
    rows.map((row) => [...row.cells].map((cell) => cell.textContent)),
  )

// The figures again, without the library or the page's own definitions.
const total = (group, field) => group.reduce((sum, flight) => sum + flight[field], 0)
const delays = (group) => group.map((f) => f.delay).sort((a, b) => a - b)
const dateOf = (f) => new Date(`${f.date.replaceAll('/', '-').replace(' ', 'T')}Z`)
const FILTERS = {
  all: () => true,
  late: (f) => f.delay > 15,
  early: (f) => f.delay < 0,
  long: (f) => f.distance > 1000,
}
/** Each gives a flight's place in the order, and its label. */
const FIELDS = {
  time: (f) => [
    dateOf(f).getUTCHours(),
    ['Night', 'Morning', 'Afternoon', 'Evening'][Math.floor(dateOf(f).getUTCHours() / 6)],
  ],
  month: (f) => [f.date, ['January', 'February', 'March'][dateOf(f).getUTCMonth()]],
  weekday: (f) => [
    dateOf(f).getUTCDay(),
    `${['Sun', 'Mon', 'Tues', 'Wednes', 'Thurs', 'Fri', 'Satur'][dateOf(f).getUTCDay()]}day`,
  ],
  origin: (f) => [f.origin, f.origin],
}
const MEASURES = {
  flights: (group) => group.length,
  meanDelay: (group) => total(group, 'delay') / group.length,
  medianDelay: (group) =>
    (delays(group)[(group.length - 1) >> 1] + delays(group)[group.length >> 1]) / 2,
  worstDelay: (group) => delays(group).at(-1),
  miles: (group) => total(group, 'distance'),
}

/** [label, flights] in the page's order. */
function groupsOf(rows, field) {
  const groups = new Map()
  const keyed = rows
    .map((f) => [...FIELDS[field](f), f])
    .sort(([a], [b]) => (a < b ? -1 : +(a > b)))
  for (const [, label, f] of keyed) (groups.get(label) ?? groups.set(label, []).get(label)).push(f)
  return [...groups]
}

const numberIn = (text) => (text === '–' ? undefined : Number(text.replaceAll(',', '')))
const about = (figure) => (Number.isFinite(figure) ? expect.closeTo(figure, 0.99) : undefined)
const runShownCode = async (id) =>
  runInNewContext(await page.textContent(`#${id} code`), { ...P, flights })

test.each([
  ['late', 'time', 'month', 'delay', ['flights', 'meanDelay']],
  ['long', 'origin', 'weekday', 'distance', ['medianDelay', 'worstDelay', 'miles']],
  ['all', 'weekday', 'time', 'delay', ['flights']],
])(
  '%s flights by %s and %s, with a histogram of %s and %j',
  async (wanted, rows, columns, spread, measures) => {
    await open()
    for (const [name, value] of Object.entries({ wanted, rows, columns, spread, third: 'none' }))
      await page.selectOption(`[name=${name}]`, value)
    for (const name of Object.keys(MEASURES))
      await page.setChecked(`input[value=${name}]`, measures.includes(name))
    const kept = flights.filter(FILTERS[wanted])
    const figuresOf = (group) => measures.map((name) => about(MEASURES[name](group)))

    const labels = groupsOf(kept, columns).map(([label]) => label)
    const lines = [...groupsOf(kept, rows), ['Total', kept]].flatMap(([label, group]) => {
      const byColumn = new Map(groupsOf(group, columns))
      const cells = [...labels.map((column) => byColumn.get(column) ?? []), group].map(figuresOf)
      return measures.map((_, at) => [at ? '' : label, ...cells.map((figures) => figures[at])])
    })
    expect(await page.locator('#pivot thead .number').allTextContents()).toEqual([
      ...labels,
      'Total',
    ])
    expect(
      (await cellsOf('#pivot')).map(([label, , ...cells]) => [label, ...cells.map(numberIn)]),
    ).toEqual(lines)
    expect(Object.values((await runShownCode('pivot')).totals.total)).toEqual(figuresOf(kept))

    const titles = await page.locator('.bins title').allTextContents()
    const bins = titles.map((title) => title.match(/-?[\d,]+/g).map(numberIn))
    expect(bins).toEqual(
      bins.map(([from, to]) => [
        from,
        to,
        kept.filter((f) => f[spread] >= from && f[spread] < to).length,
      ]),
    )
    expect(total(bins, 2)).toBe(kept.length)
    expect((await runShownCode('histogram')).map(Object.values)).toEqual(bins)

    const [first, ...others] = groupsOf(kept, rows)
    const shown = [['Total', kept], first, ...groupsOf(first[1], columns), ...others]
    expect(
      (await cellsOf('#tree')).map(([label, ...cells]) => [label, ...cells.map(numberIn)]),
    ).toEqual(shown.map(([label, group]) => [label, ...figuresOf(group)]))
    expect((await runShownCode('tree')).children).toHaveLength(1 + others.length)
    expect(problems).toEqual([])
  },
)

test.each([
  ['day', 'timeDay', 90, ['Jan 1 to Jan 2', '2001/01/02'], ['Mar 31 to Apr 1', '2001/03/31']],
  ['week', 'timeWeek', 13, ['Dec 31 to Jan 7', '2001/01/07'], ['Mar 25 to Apr 1', '2001/03/25']],
])('flights by calendar %s', async (spread, interval, count, [first, until], [last, since]) => {
  await open()
  for (const [name, value] of Object.entries({ wanted: 'all', spread }))
    await page.selectOption(`[name=${name}]`, value)
  const titles = await page.locator('.bins title').allTextContents()
  const flown = (test) => `${flights.filter(test).length.toLocaleString('en-US')} flights`
  expect([titles.length, titles[0], titles.at(-1)]).toEqual([
    count,
    `${first}: ${flown((f) => f.date < until)}`,
    `${last}: ${flown((f) => f.date >= since)}`,
  ])
  expect(await page.textContent('#histogram code')).toContain(interval)
  expect(problems).toEqual([])
})

test('the histogram has a y axis', async () => {
  await open()
  expect(
    await page.locator('#histogram [aria-label="y-axis tick label"] text').count(),
  ).toBeGreaterThan(2)
})

test('a group of the tree opens and closes, with all below it', async () => {
  await open()
  const lineCount = async () => (await cellsOf('#tree')).length
  expect(await lineCount()).toBe(1 + 4 + 3)
  await page.getByRole('button', { name: 'January' }).click()
  expect(await lineCount()).toBe(1 + 4 + 3 + 7)
  await page.getByRole('button', { name: 'Night' }).click()
  expect(await lineCount()).toBe(1 + 4)
})

test.each([1200, 375])(
  'at %i pixels, numbers line up with their headers and the page does not scroll sideways',
  async (width) => {
    await page.setViewportSize({ width, height: 800 })
    await open()
    const offsets = await page.$$eval('td.number', (cells) => {
      const textEnd = (cell) => {
        const range = document.createRange()
        range.selectNodeContents(cell)
        return range.getBoundingClientRect().right
      }
      return cells.map((cell) =>
        Math.abs(textEnd(cell) - textEnd(cell.closest('table').rows[0].cells[cell.cellIndex])),
      )
    })
    expect(offsets.length).toBeGreaterThan(40)
    expect(Math.max(...offsets)).toBeLessThan(1)
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width)
  },
)

test('the page is compiled, and runs under a policy that forbids eval', async () => {
  expect(await (await fetch(`${url}main.js`)).text()).toContain('function pipe_1(')
  await page.route('**/probe.js', (route) =>
    route.fulfill({ contentType: 'text/javascript', body: "new Function('')" }),
  )
  await open()
  expect(problems).toEqual([])
  const refused = page.waitForEvent('pageerror')
  await page.addScriptTag({ url: `${url}probe.js` }).catch(() => {})
  expect((await refused).message).toContain('unsafe-eval')
})

test('data goes in as text, and a filter may leave no flights', async () => {
  const origin = '<b>bold</b>'
  await page.route('**/flights.json', (route) =>
    route.fulfill({ json: [{ ...flights[0], delay: 60, origin }] }),
  )
  await open()
  await page.selectOption('[name=rows]', 'origin')
  expect([(await cellsOf('#pivot'))[0][0], (await cellsOf('#tree'))[1][0]]).toEqual([
    origin,
    origin,
  ])
  await page.selectOption('[name=wanted]', 'early')
  expect([await page.textContent('#histogram .view'), await cellsOf('#tree')]).toEqual([
    'No flights.',
    [['Total', '0', '–']],
  ])
  expect(problems).toEqual([])
})

test('it says what is wrong when there is no measure or no data', async () => {
  await open()
  for (const name of Object.keys(MEASURES)) await page.uncheck(`input[value=${name}]`)
  expect([await page.textContent('#status'), await page.isVisible('main')]).toEqual([
    'Pick at least one measure.',
    false,
  ])
  await page.route('**/flights.json', (route) => route.fulfill({ status: 500 }))
  await page.reload()
  await page.getByText('Could not load the flights: HTTP 500').waitFor()
})
