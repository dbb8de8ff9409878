import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, readFileSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { runInNewContext } from 'node:vm'
import * as P from 'pipefold'
import { chromium } from 'playwright-core'
import { root } from '../support/process.js'

const flights = JSON.parse(
  readFileSync(join(root, 'node_modules/vega-datasets/data/flights-20k.json'), 'utf8'),
)

function findBrowser() {
  const onPath = ['chromium', 'chromium-browser', 'google-chrome'].flatMap((name) =>
    process.env.PATH.split(delimiter).map((folder) => join(folder, name)),
  )
  const path = process.env.CHROMIUM_PATH ?? onPath.find(existsSync)
  if (!path) throw new Error('No Chromium on PATH. Install one, or set CHROMIUM_PATH.')
  return path
}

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
  page = await browser.newPage({ viewport: { width: 1120, height: 780 } })
  problems = []
  page.on('pageerror', (error) => problems.push(error.message))
  page.on('console', (message) => message.type() === 'error' && problems.push(message.text()))
})

afterEach(() => page.close())

async function open() {
  await page.goto(url)
  await page.waitForSelector('tbody tr')
}

const cells = () =>
  page.$$eval('tbody tr', (rows) =>
    rows.map((row) => [...row.cells].map((cell) => cell.textContent)),
  )

// The figures again, without the library or the page's own definitions.
const total = (group, field) => group.reduce((sum, flight) => sum + flight[field], 0)
const FILTERS = {
  all: () => true,
  late: (f) => f.delay > 15,
  early: (f) => f.delay < 0,
  long: (f) => f.distance > 1000,
}
const FIELDS = {
  origin: (f) => f.origin,
  destination: (f) => f.destination,
  month: (f) => f.date.match(/^\d+\/\d+/)[0],
  hour: (f) => f.date.match(/(\d+):/)[1],
}
const AGGREGATES = {
  count: (group) => group.length,
  meanDelay: (group) => total(group, 'delay') / group.length,
  worstDelay: (group) => Math.max(...group.map((f) => f.delay)),
  miles: (group) => total(group, 'distance'),
}

test.each([
  ['late', ['origin', 'month'], ['count', 'meanDelay', 'worstDelay']],
  ['long', ['origin', 'destination'], ['meanDelay', 'miles']],
  ['early', ['hour'], ['worstDelay']],
  ['all', [], ['count', 'meanDelay', 'worstDelay', 'miles']],
])('%s flights by %j with %j', async (filter, fields, aggregates) => {
  await open()
  await page.check(`input[value=${filter}]`)
  for (const name of Object.keys({ ...FIELDS, ...AGGREGATES }))
    await page.setChecked(`input[value=${name}]`, [...fields, ...aggregates].includes(name))

  const groups = {}
  for (const flight of flights.filter(FILTERS[filter]))
    (groups[JSON.stringify(fields.map((name) => FIELDS[name](flight)))] ??= []).push(flight)
  const expected = Object.entries(groups)
    .map(([key, group]) => [JSON.parse(key), aggregates.map((name) => AGGREGATES[name](group))])
    .sort(([, [a]], [, [b]]) => b - a)
    .slice(0, 10)

  const shown = (await cells()).map((row) => [
    row.slice(0, fields.length),
    row.slice(fields.length).map((text) => Number(text.replaceAll(',', ''))),
  ])
  expect(shown).toEqual(
    expected.map(([key, figures]) => [key, figures.map((figure) => expect.closeTo(figure, 0.99))]),
  )
  expect(await page.textContent('#status')).toMatch(
    new RegExp(
      `of ${Object.keys(groups).length.toLocaleString('en-US')} groups?, from 20,000 flights in [\\d.]+ ms`,
    ),
  )

  const firstFigures = expected.map(([, [figure]]) => Math.abs(figure))
  const widths = await page.$$eval('tbody td:first-of-type .bar', (bars) =>
    bars.map((bar) => parseFloat(bar.style.width)),
  )
  expect(widths).toEqual(
    firstFigures.map((figure) => expect.closeTo((100 * figure) / Math.max(...firstFigures), 1)),
  )

  const fromShownCode = runInNewContext(await page.textContent('code'), { ...P, flights })
  expect(fromShownCode.map(([key, group]) => [[...key], Object.values(group)])).toEqual(expected)
  expect(problems).toEqual([])
})

test('the page runs under a policy that forbids eval', async () => {
  await page.route('**/probe.js', (route) =>
    route.fulfill({ contentType: 'text/javascript', body: "new Function('')" }),
  )
  await open()
  expect(problems).toEqual([])
  const refused = page.waitForEvent('pageerror')
  await page.addScriptTag({ url: `${url}probe.js` }).catch(() => {})
  expect((await refused).message).toContain('unsafe-eval')
})

test('data goes in as text', async () => {
  const origin = '<b>bold</b>'
  await page.route('**/flights.json', (route) =>
    route.fulfill({ json: [{ ...flights[0], origin }] }),
  )
  await open()
  expect((await cells())[0][0]).toBe(origin)
})

test('it says what is wrong when there is no aggregate or no data', async () => {
  await open()
  for (const name of Object.keys(AGGREGATES)) await page.uncheck(`input[value=${name}]`)
  expect([await page.textContent('#status'), await cells()]).toEqual([
    'Pick at least one aggregate.',
    [],
  ])
  await page.route('**/flights.json', (route) => route.fulfill({ status: 500 }))
  await page.reload()
  await page.getByText('Could not load the flights: HTTP 500').waitFor()
})
