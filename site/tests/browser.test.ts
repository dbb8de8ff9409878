// Drives the site that `npm run test:site` has just built.
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { visitPlayground, WITH_ALL } from './playground.js'
import { DIST } from './serve.js'
import { openSearch } from './visit.js'

const { tab, texts, cells, ended, openPlayground, write, run } = visitPlayground()
let page, site, requests
beforeEach(() => void ({ page, site, requests } = tab))

test('the home page shows a real table and chart in one screen, and does not load the editor', async () => {
  await page.goto(site.url)
  const chart = page.locator('.result-chart svg')
  const { y, height } = await chart.boundingBox()
  expect(y + height).toBeLessThan(800)
  expect((await cells()).slice(0, 2)).toEqual([
    ['species', 'count', 'medianMass'],
    ['Adelie', '152', '3700'],
  ])
  await page.waitForLoadState('networkidle')
  expect(requests.filter((url) => /ThePlayground|language\.js|runner\.js/.test(url))).toEqual([])
})

test.each([
  ['keyBy', 'indexBy'],
  ['uniqBy', 'distinctBy'],
  ['rollup', 'groupingBy'],
  ['sumBy', 'summing'],
  ['WIDTH_BUCKET', 'binning'],
  ['anyMatch', 'some'],
  ['groupBy', 'groupBy'],
  ['map', 'map'],
])('a search for %s, by keyboard, leads to %s', async (query, name) => {
  await page.goto(`${site.url}concepts.html`, { waitUntil: 'networkidle' })
  await openSearch(page)
  await page.locator('#localsearch-input').fill(query)
  await page.locator('.result.selected').waitFor()
  await page.keyboard.press('Enter')
  await page.waitForURL(/reference|cookbook|lodash|sql|java|compiler/)
  expect(page.url()).toContain(`/reference/${name}.html`)
})

test("a reference page's example opens in the playground, and runs only when asked", async () => {
  await page.goto(`${site.url}reference/indexBy`)
  expect(await page.textContent('.vp-doc')).toMatch(/kB[^]*plain loop[^]*lodashkeyBy/)
  await page.getByText('Open in the playground').click()
  await page.getByText('This code came from a link').waitFor()
  await page.waitForLoadState('networkidle')
  expect([await texts('.result'), page.frames().length]).toEqual([[], 1])
  await page.getByRole('button', { name: 'Run' }).press('Enter')
  await ended()
  expect(await texts('.result-table .note')).toContainEqual(expect.stringContaining('A Map of'))
})

test('each starter example runs without an error or a warning', async () => {
  await openPlayground()
  const outcomes = []
  for (const label of await texts('.toolbar option')) {
    await page.selectOption('.toolbar select', { label })
    await ended()
    outcomes.push([await texts('.message'), await page.locator('.result-chart').count()])
  }
  expect(outcomes).toEqual([1, 1, 1, 1, 1, 1, 0, 1, 1, 1, 1].map((charts) => [[], charts]))
})

const linkedFragments = () =>
  readdirSync(DIST, { recursive: true })
    .filter((file) => file.endsWith('.html'))
    .flatMap((file) => readFileSync(join(DIST, file), 'utf8').match(/#code=[\w-]+/g) ?? [])

test('every link to the playground holds an example that runs', async () => {
  const fragments = linkedFragments()
  expect(fragments.length).toBeGreaterThan(250)
  await openPlayground()
  const wrong = []
  for (const fragment of fragments) {
    await page.evaluate((hash) => (location.hash = hash), fragment)
    await page.getByText('This code came from a link').waitFor()
    await page.getByRole('button', { name: 'Run' }).dispatchEvent('click')
    await ended()
    const code = Buffer.from(fragment.slice(6), 'base64url').toString()
    const errors = await texts('.message:is(.failure, .warning)')
    if (errors.length !== code.split('// throws').length - 1) wrong.push([code, errors])
  }
  expect(wrong).toEqual([])
})

test('no example that opens in the playground has a type error', async () => {
  const codes = linkedFragments().map((fragment) =>
    Buffer.from(fragment.slice(6), 'base64url').toString(),
  )
  await page.goto(`${site.url}about.html`)
  const wrong = await page.evaluate(async (all) => {
    const worker = new Worker('playground/language.js')
    const found = []
    for (const value of all) {
      // This is how Comlink calls a method.
      worker.postMessage({
        id: 1,
        type: 'APPLY',
        path: ['problems'],
        argumentList: [{ type: 'RAW', value }],
      })
      const { data } = await new Promise((resolve) => (worker.onmessage = resolve))
      if (data.value.length !== 0) found.push([value, data.value])
    }
    return found
  }, codes)
  expect(wrong).toEqual([])
})

test('Getting started can be followed in the playground, and ends with a chart', async () => {
  await page.goto(`${site.url}getting-started.html`)
  const links = await page.$$eval('.try-link a', (all) => all.map((link) => link.href))
  const outcomes = []
  for (const link of links) {
    await page.goto(link)
    await page.getByText('This code came from a link').waitFor()
    await page.getByRole('button', { name: 'Run' }).click()
    await ended()
    outcomes.push([...(await texts('.message')), ...(await cells()).slice(-1)].join())
  }
  expect(outcomes).toEqual([
    '[30, 95, 12]',
    'APAC,1,95',
    'EMEA,42',
    'AMER,63,0.315,200',
    '80,100,1',
  ])
  await page.getByLabel('A histogram of the result').waitFor()
})

test.each([
  'cookbook',
  'getting-started',
  'time-series',
  'pivot-tables',
  'charts',
  'reference/binning',
  'reference/derive',
])('the examples of %s fit their column', async (path) => {
  await page.goto(`${site.url}${path}.html`)
  const tooWide = await page.$$eval('.language-ts pre, .language-tsx pre', (all) =>
    all
      .filter((pre) => pre.textContent.startsWith('import') && pre.scrollWidth > pre.clientWidth)
      .map((pre) => pre.textContent.split('\n').sort((a, b) => b.length - a.length)[0]),
  )
  expect(tooWide).toEqual([])
})

test.each(['troubleshooting', 'time-series', 'lodash-remeda'])(
  'the tables of %s fit their column',
  async (path) => {
    await page.goto(`${site.url}${path}.html`, { waitUntil: 'networkidle' })
    const overflows = await page.$$eval('.vp-doc table', (all) =>
      all.map((table) => table.scrollWidth - table.clientWidth),
    )
    expect(new Set(overflows)).toEqual(new Set([0]))
  },
)

test('the steps show how little was read, and watching changes neither that nor the result', async () => {
  await openPlayground()
  await run(`${WITH_ALL}let calls = 0
    P.pipe([1, 2, 3, 4, 5, 6, 7, 8, 9], P.filter((n) => ++calls && n % 2), P.map((n) => n * 10), P.take(3), P.toArray(), (all) => [...all, all.length, calls])`)
  expect((await cells()).flat()).toEqual(['value', '10', '30', '50', '3', '5'])
  expect(await texts('.amount')).toEqual([
    '5 of 9 elements read',
    ...Array(4).fill('3 elements'),
    '5 elements',
  ])
  expect(await texts('.steps li:nth-child(3) .sample')).toEqual(['10', '30', '50'])
})

test('Maps, Sets and Dates are shown, and keys with numbers get a chart', async () => {
  await openPlayground()
  await run("new Map([[new Date('2026-01-02'), new Set([1, 'a'])]])")
  expect(await cells()).toEqual([
    ['key', 'value'],
    ['2026-01-02', 'Set {1, "a"}'],
  ])
  await run(`${WITH_ALL}P.pipe('abca', P.countBy((letter) => letter))`)
  await page.locator('.result-chart svg').waitFor()
  expect(await page.locator('.result-chart rect').count()).toBe(3)
})

test('the editor has type errors, completion and hovers from the real types', async () => {
  await openPlayground()
  await write(`${WITH_ALL}P.pipe([{ region: 'a' }], P.aggregateBy(['regoin'], {}))`)
  expect(await page.locator('.message.problem').first().textContent()).toContain('"regoin"')
  await write(`${WITH_ALL}P.groupingO`)
  await page.keyboard.press('Control+Space')
  await page.locator('.cm-completionInfo').waitFor()
  expect(await page.locator('.cm-completionLabel').first().textContent()).toBe('groupingOver')
  await write(`${WITH_ALL}const counts = P.pipe([1], P.countBy(String))`)
  await page.locator('.cm-content').getByText('counts').hover()
  expect(await page.textContent('.cm-tooltip .explanation code')).toBe(
    'const counts: Map<string, number>',
  )
})

test('errors and warnings appear beside the result', async () => {
  await openPlayground()
  await run(`${WITH_ALL}P.chunk(0)\nP.toSet()([{ a: 1 }, { a: 1 }]).size`)
  expect([
    await texts('.message.failure'),
    await texts('.message.warning'),
    await texts('.single'),
  ]).toEqual([
    ['Line 2: RangeError: chunk: size must be a positive integer, got 0'],
    [expect.stringContaining('pipefold: toSet: two keys look the same')],
    ['2'],
  ])
})

test('a shared link holds the code, which waits for Run', async () => {
  await openPlayground()
  await write("console.log('ran ✓')")
  await page.getByRole('button', { name: 'Share' }).click()
  await page.reload({ waitUntil: 'networkidle' })
  expect([await page.textContent('.cm-content'), await texts('.message')]).toEqual([
    "console.log('ran ✓')",
    [],
  ])
  await page.getByRole('button', { name: 'Run' }).click()
  await ended()
  expect(await texts('.message')).toEqual(['ran ✓'])
  await page.goto(`${site.url}playground.html#code=%`)
  await page.getByText('This link is damaged').waitFor()
})

test('an endless loop is stopped, an endless result is cut short, and the playground goes on', async () => {
  await openPlayground()
  await run('for (;;) {}')
  expect(await texts('.message.failure')).toEqual([
    expect.stringContaining('stopped after 4 seconds'),
  ])
  await run(`${WITH_ALL}P.range(Infinity)\nP.toArray()(P.range(1e6))`)
  expect([(await cells()).length, ...(await texts('.result-table .note'))]).toEqual([
    202,
    'A lazy iterable, read for this table. Only the first 100 rows are shown.',
    'An array of 1,000,000 elements. Only the first 100 rows are shown.',
  ])
})

test('data is shown as text, in the table, the chart, the steps and the messages', async () => {
  const html = '<img src=x onerror=alert(1)>'
  await openPlayground()
  await run(
    `${WITH_ALL}const html = '${html}'\nconsole.log(html)\nP.pipe([html, 'b'], P.countBy(String))\nthrow Error(html)`,
  )
  await page.locator('.result-chart svg').waitFor()
  expect([(await cells())[1][0], (await texts('.message.log'))[0]]).toEqual([html, html])
  expect(await page.locator('.playground img').count()).toBe(0)
})

test("the code has no access to the site's origin, and can make no request", async () => {
  await openPlayground()
  await run(`const attempt = async (f) => { try { await f(); return 'allowed' } catch { return 'refused' } }
    ;[origin, typeof document, await attempt(() => indexedDB.open('a')), await attempt(() => fetch('${site.url}probe', { mode: 'no-cors' }))]`)
  expect((await cells()).flat()).toEqual(['value', '"null"', '"undefined"', 'refused', 'refused'])
  expect(site.paths.filter((path) => path.includes('probe'))).toEqual([])
  // The browser logs that it refused the request.
  tab.problems = tab.problems.filter((text) => !text.includes('probe'))
})

test('Tab goes through the controls and out of the editor', async () => {
  await openPlayground()
  await page.locator('.toolbar select').focus()
  const stops = []
  for (let count = 0; count < 5; count++) {
    await page.keyboard.press('Tab')
    stops.push(
      await page.evaluate(
        () => document.activeElement.ariaLabel ?? document.activeElement.textContent,
      ),
    )
  }
  expect(stops).toEqual([
    'Run',
    'Share',
    'TypeScript code',
    'The result as a table',
    'vega-datasets',
  ])
})

test.each(['', 'reference/pivoting.html', 'playground.html'])(
  "at a phone's width, /%s does not scroll sideways",
  async (path) => {
    await page.setViewportSize({ width: 375, height: 700 })
    await page.goto(site.url + path, { waitUntil: 'networkidle' })
    if (path === 'playground.html') await ended()
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(375)
  },
)
