// Drives the explorer on the built site, and compares its numbers with plain code over the raw files.
import { spawn } from 'node:child_process'
import { addressOf, root } from '../../tests/support/process.js'
import {
  ALL,
  busiest,
  byMonth,
  dataset,
  medianDelay,
  MONTHS,
  outside,
  percent,
  SIMPLE,
  text,
  TOP_STATES,
  visitExplorer,
  where,
} from './explorer.js'

const { tab, open, lines, labels, choose, press, tips, download } = visitExplorer()

test('the top bar leads to a view with subtotals and an "Other"', async () => {
  await tab.page.goto(tab.site.url)
  await tab.page.getByRole('link', { name: 'Explorer', exact: true }).click()
  await tab.page.getByRole('heading', { name: 'Flight explorer' }).waitFor()
  await open()
  const lineOf = (label, flights) => [
    label,
    ...byMonth(flights)
      .slice(0, 3)
      .flatMap((some) => [where(some, 'status', 'Late'), where(some, 'status', 'On time'), some])
      .flatMap((some) => [some.length, medianDelay(some)])
      .slice(0, 6)
      .map(text),
  ]
  const groups = [
    ...TOP_STATES.map((state) => [state, where(ALL, 'originState', state)]),
    ['Other', outside(ALL, 'originState', TOP_STATES)],
  ]
  const expected = groups.flatMap(([state, flights]) => {
    const origins = busiest(flights, 'origin').slice(0, 3)
    const rest = outside(flights, 'origin', origins)
    return [
      lineOf(state, flights),
      ...origins.map((origin) => lineOf(origin, where(flights, 'origin', origin))),
      ...(rest.length ? [lineOf('Other', rest)] : []),
    ]
  })
  expect((await lines()).map((line) => line.slice(0, 7))).toEqual([
    ...expected,
    lineOf('Total', ALL),
  ])
})

test('levels are added, reordered, given a top N and removed, up to their limits', async () => {
  await open('?rows=month&columns=&measures=flights')
  await press('Add a row level')
  await choose('Row level 2', 'destination')
  await choose('Row level 2: how many', '3')
  await press('Row level 2: move up')
  const [first] = busiest(ALL, 'destination')
  const months = byMonth(where(ALL, 'destination', first)).map(({ length }) => text(length))
  expect((await lines()).slice(0, 2)).toEqual([
    [first, months[3]],
    ['2001-01', months[0]],
  ])
  await press('Row level 1: remove')
  expect(await labels()).toEqual([...MONTHS, 'Total'])
  for (const axis of ['row', 'row', 'column', 'column']) await press(`Add a ${axis} level`)
  expect(await tab.page.getByRole('button', { name: /^Add/, disabled: true }).count()).toBe(2)
})

test('measures and filters', async () => {
  await open('?rows=&columns=&measures=flights')
  for (const name of ['Miles', 'Median delay', 'Mean delay', 'Destinations'])
    await tab.page.getByRole('checkbox', { name }).check()
  await choose('Filter by origin state', 'TX')
  await choose('Filter by month', '2001-02')
  await choose('Filter by delay', '60')
  const some = ALL.filter((f) => f.originState === 'TX' && f.month === '2001-02' && f.delay >= 60)
  const sum = (name) => some.reduce((total, f) => total + f[name], 0)
  const numbers = [
    some.length,
    sum('distance'),
    medianDelay(some),
    sum('delay') / some.length,
    busiest(some, 'destination').length,
  ]
  expect(await lines()).toEqual([['Total', ...numbers.map(text)]])
})

test.each([
  ['row', (row) => row.length],
  ['column', (_, at) => byMonth(ALL)[at].length],
  ['total', () => ALL.length],
])('percent of the %s, for the measures that add up', async (show, wholeOf) => {
  await open(`${SIMPLE},medianDelay`)
  await choose('Show', show)
  const rest = outside(ALL, 'originState', TOP_STATES)
  expect((await lines())[5]).toEqual([
    'Other',
    ...byMonth(rest).flatMap((some, at) => [
      percent(some.length / wholeOf(rest, at)),
      text(medianDelay(some)),
    ]),
  ])
})

test('sorting by a column keeps "Other" last, and what is closed or open stays so', async () => {
  await open('?rows=originState.5,status&columns=month,status&measures=flights,medianDelay')
  await press('2001-01')
  for (const state of [...TOP_STATES.slice(1), 'Other']) await press(state)
  await press('Median delay')
  await press('Median delay')
  const january = (state) => medianDelay(where(byMonth(ALL)[0], 'originState', state))
  const order = TOP_STATES.toSorted((a, b) => january(a) - january(b))
  const expected = order.flatMap((state) =>
    state === TOP_STATES[0] ? [state, 'On time', 'Late'] : [state],
  )
  expect(await labels()).toEqual([...expected, 'Other', 'Total'])
  await tab.page.getByRole('checkbox', { name: 'Miles' }).check()
  expect(await labels()).toEqual([...expected, 'Other', 'Total'])
  const [months, statuses] = await lines('thead')
  expect(months.slice(1, 3)).toEqual(['2001-01', '2001-02'])
  expect(statuses.slice(0, 4)).toEqual(['Late', 'On time', 'Total', 'Late'])
})

test.each([
  ['a cell', '0,1', where(byMonth(ALL)[1], 'originState', TOP_STATES[0])],
  ['the total of "Other"', '5,3', outside(ALL, 'originState', TOP_STATES)],
  ["a column's total", '6,2', byMonth(ALL)[2]],
])('a click on %s shows its flights', async (_, place, flights) => {
  await open(SIMPLE)
  await tab.page.click(`[data-place="${place}"]`)
  await tab.page.getByRole('button', { name: /^Show more/ }).click()
  expect(await tab.page.textContent('dialog h2')).toBe(
    `${text(flights.length)} flights behind this cell`,
  )
  expect(await tab.page.locator('dialog td:first-child').allTextContents()).toEqual(
    flights.slice(0, 200).map((f) => f.date),
  )
})

const dayOf = (n) => new Date(Date.UTC(2001, 0, n))
const nameOf = (n) => dayOf(n).toISOString().slice(0, 10)

test.each([
  ['', 1, 90],
  ['2001-02', 32, 28],
])(
  'with the month %j, the chart has just its days, and the average of the week around each',
  async (month, first, length) => {
    await open(`${SIMPLE}&state=ME&month=${month}`)
    const maine = where(ALL, 'originState', 'ME')
    const counts = Array.from(
      { length },
      (_, at) => maine.filter((f) => +f.day === +dayOf(first + at)).length,
    )
    const averageAt = (at) =>
      at < 3 || at >= length - 3
        ? ''
        : `, average ${text(counts.slice(at - 3, at + 4).reduce((a, b) => a + b) / 7)}`
    expect(counts).toContain(0)
    expect(await tips()).toEqual(
      counts.map((count, at) => `${nameOf(first + at)}: ${count}${averageAt(at)}`),
    )
  },
)

test('the chart shows any measure by week, rounded, and marks the weeks that a month cuts', async () => {
  await open(`${SIMPLE}&month=2001-02`, { width: 1280, height: 1200 })
  await choose('Chart measure', 'meanDelay')
  await choose('Chart period', 'week')
  const expected = [
    [29, ', in 4 of its 7 days'],
    [36, ''],
    [43, ''],
    [50, ''],
    [57, ', in 3 of its 7 days'],
  ].map(([monday, remark]) => {
    const week = byMonth(ALL)[1].filter((f) => f.day >= dayOf(monday) && f.day < dayOf(monday + 7))
    const mean = week.reduce((sum, f) => sum + f.delay, 0) / week.length
    return `Week of ${nameOf(monday)}: ${text(mean)}${remark}`
  })
  expect(await tips()).toEqual(expected)
  await open(new URL(tab.page.url()).search, { width: 1280, height: 1200 })
  expect(await tips()).toEqual(expected)
  const ticks = await tab.page
    .locator('.chart [aria-label="x-axis tick label"] text')
    .allTextContents()
  expect(ticks.map((tick) => parseInt(tick))).toEqual([29, 5, 12, 19, 26])
  // The line passes over the dot.
  await tab.page.locator('.chart circle').nth(2).hover({ force: true })
  expect(await tab.page.textContent('.chart [aria-label=tip] text')).toContain(expected[2])
})

test('reloading and Back give the same view, and unknown values the defaults', async () => {
  await open()
  const defaults = await lines()
  await choose('Show', 'row')
  await press('Flights')
  await press(TOP_STATES[0])
  const changed = await lines()
  expect(changed).not.toEqual(defaults)
  await open(new URL(tab.page.url()).search)
  expect(await lines()).toEqual(changed)
  while (tab.page.url().includes('?')) await tab.page.goBack()
  await tab.page.locator('tfoot button').first().waitFor()
  expect(await lines()).toEqual(defaults)
  await open(
    '?rows=constructor&columns=month.7&measures=x&show=toString&state=XX&month=1&delay=2&sort=flights&sortColumn=x&cellRow=x&chart=x&unit=hour',
  )
  expect(await lines()).toEqual(defaults)
})

test('a large table draws only what is in view, and keeps its headers and labels there', async () => {
  await open('?rows=origin&columns=destination&measures=flights', { width: 1280, height: 900 })
  await tab.page.locator('.grid').evaluate((grid) => grid.scrollTo(1e6, 1e6))
  const [origin, destination] = ['origin', 'destination'].map((name) =>
    busiest(ALL, name).sort().at(-1),
  )
  const grid = await tab.page.locator('.grid').boundingBox()
  const label = await tab.page.getByRole('rowheader', { name: origin }).boundingBox()
  const header = await tab.page.locator('.grid thead th', { hasText: destination }).boundingBox()
  expect([label.x - grid.x, header.y - grid.y]).toEqual([1, 1])
  expect((await lines()).at(-2).at(-1)).toBe(text(where(ALL, 'origin', origin).length))
  expect(await tab.page.locator('.grid td').count()).toBeLessThan(500)
})

test('it follows the dark theme', async () => {
  await tab.page.emulateMedia({ colorScheme: 'dark' })
  await open()
  expect(await tab.page.$eval('tbody .label', (cell) => getComputedStyle(cell).color)).toBe(
    'rgb(255, 255, 255)',
  )
})

test('it says when a filter leaves nothing, and when the data does not load', async () => {
  await open(`${SIMPLE}&state=MT`)
  await choose('Filter by delay', '180')
  expect(await tab.page.getByRole('status').textContent()).toBe('No flights match these filters.')
  await tab.page.route('**/airports*', (route) => route.fulfill({ status: 500 }))
  await tab.page.reload()
  expect(await tab.page.getByRole('alert').textContent()).toContain(
    'could not be loaded: the server answered 500',
  )
  tab.problems = tab.problems.filter((problem) => !problem.includes('500'))
})

test.each([
  ['a web page', '<!doctype html><title>Sign in</title>'],
  ['empty', ''],
  ['cut short', dataset('airports.csv').slice(0, 100_000)],
])('it says so when the file of airports is %s', async (_, body) => {
  await tab.page.route('**/airports*', (route) => route.fulfill({ body }))
  await tab.page.goto(`${tab.site.url}explorer/`)
  expect(await tab.page.getByRole('alert').textContent()).toMatch(
    /could not be loaded: airports\.csv has no state for [A-Z]{3}\./,
  )
})

test('it links back to the site', async () => {
  await open()
  await tab.page.getByRole('link', { name: 'pipefold home' }).click()
  await tab.page.getByRole('link', { name: 'Open the flight explorer' }).waitFor()
  expect(tab.page.url()).toBe(tab.site.url)
})

const list = () => tab.page.getByRole('dialog')
const listHasClosed = () => tab.page.locator('dialog').waitFor({ state: 'detached' })

test.each(['cellRow=x', 'cellRow=&cellColumn=x'])(
  'a number opens its flights after a link with %s, which is no cell',
  async (cell) => {
    await open(`${SIMPLE}&${cell}`)
    await tab.page.click('[data-place="6,3"]')
    expect(await list().textContent()).toContain('20,000 flights behind this cell')
  },
)

test('the list names its cell and the keys of each "Other", and keeps its headings in view', async () => {
  await open('?rows=originState.5&columns=hour.20,status&measures=flights&month=2001-02', {
    width: 1280,
    height: 900,
  })
  await tab.page.click('[data-place="5,0"]')
  const february = byMonth(ALL)[1]
  const [hour] = busiest(february, 'hour')
  const rest = busiest(february, 'originState').slice(5)
  expect(await tab.page.textContent('#which')).toBe(
    `Origin state: Other · Hour: ${hour} · Status: Late · in 2001-02`,
  )
  expect(await list().locator('.note').allInnerTexts()).toEqual([
    `Origin state “Other” holds ${rest.length} keys\n${rest.sort().join(', ')}`,
  ])
  await tab.page.locator('dialog tr').last().scrollIntoViewIfNeeded()
  const frame = await list().boundingBox()
  const topOf = async (part) => (await part.boundingBox()).y - frame.y
  expect(await topOf(tab.page.locator('dialog td').first())).toBeLessThan(0)
  for (const part of ['Close', 'Time'])
    expect(await topOf(list().getByText(part, { exact: true }))).toBeGreaterThan(0)
})

test.each([
  ['Close', () => press('Close')],
  ['Escape', () => tab.page.keyboard.press('Escape')],
  ['a click outside', () => tab.page.mouse.click(5, 5)],
  ['Back', () => tab.page.goBack()],
])('%s closes the list, and Back then undoes the change before it', async (_, close) => {
  await open(SIMPLE)
  await choose('Show', 'row')
  await tab.page.dblclick('[data-place="0,0"]')
  await list().getByRole('heading').click()
  await close()
  await listHasClosed()
  expect(await tab.page.evaluate(() => document.activeElement.dataset.place)).toBe('0,0')
  await tab.page.goBack()
  expect(new URL(tab.page.url()).search).toBe(SIMPLE)
  expect(await list().count()).toBe(0)
})

test('closing the list that a link opened stays on the page', async () => {
  await open(`${SIMPLE}&cellRow=`)
  await press('Close')
  await listHasClosed()
  expect(await labels()).toEqual([...TOP_STATES, 'Other', 'Total'])
  await tab.page.goBack()
  expect(tab.page.url()).toBe('about:blank')
})

test('a top N ranks by the first measure, and names it', async () => {
  await open('?rows=origin.10&columns=destination.3&measures=flights,miles')
  expect(await labels()).toEqual([...busiest(ALL, 'origin').slice(0, 10), 'Other', 'Total'])
  expect(await tab.page.getByText('Top by flights').count()).toBe(2)
  await tab.page.getByRole('checkbox', { name: 'Flights' }).uncheck()
  const byMiles = (name) =>
    busiest(ALL, name)
      .map((key) => [key, where(ALL, name, key).reduce((miles, f) => miles + f.distance, 0)])
      .sort((a, b) => b[1] - a[1])
      .map(([key]) => key)
  expect(await labels()).toEqual([...byMiles('origin').slice(0, 10), 'Other', 'Total'])
  expect((await lines('thead'))[0].slice(1, 4)).toEqual(byMiles('destination').slice(0, 3))
  expect(await tab.page.getByText('Top by miles').count()).toBe(2)
  await tab.page.click('[data-place="10,4"]')
  const rest = outside(ALL, 'origin', byMiles('origin').slice(0, 10))
  expect(await tab.page.textContent('dialog h2')).toContain(`${text(rest.length)} flights`)
})

test.each([
  'rows=origin,destinationState,month&columns=destination,originState',
  'rows=origin,hour&columns=destination',
])('it says that %s is too large, and the controls and Back still work', async (levels) => {
  await tab.page.goto(`${tab.site.url}explorer/?${levels}&cellRow=`)
  const tooLarge = tab.page.getByRole('alert').getByText('This table is too large')
  await tooLarge.waitFor()
  await choose('Filter by origin state', 'ME')
  expect((await lines()).at(-1)[0]).toBe('Total')
  await tab.page.goBack()
  await tooLarge.waitFor()
})

test('an error takes the place of only its own part of the page, until the view changes', async () => {
  await open(SIMPLE)
  await tab.page.evaluate(() => {
    HTMLDialogElement.prototype.showModal = () => {
      throw Error('planted')
    }
  })
  await tab.page.click('[data-place="0,0"]')
  expect(await tab.page.getByRole('alert').textContent()).toContain(
    'The list of flights could not be shown: planted.',
  )
  expect(await labels()).toEqual([...TOP_STATES, 'Other', 'Total'])
  await tab.page.evaluate(() =>
    Object.defineProperty(Intl.NumberFormat.prototype, 'format', {
      get: () => (number) => {
        if (number > 0 && number < 1) throw Error('planted')
        return String(number)
      },
    }),
  )
  await choose('Show', 'row')
  expect(await tab.page.getByRole('alert').textContent()).toContain('The table could not be shown')
  await choose('Show', 'values')
  expect(await labels()).toEqual([...TOP_STATES, 'Other', 'Total'])
  expect(await tab.page.getByRole('alert').count()).toBe(0)
  tab.problems = tab.problems.filter((problem) => !problem.includes('planted'))
})

test('a sort stays visible when its column is closed, and can be cleared', async () => {
  await open('?rows=originState.5&columns=month,status&measures=flights,medianDelay')
  await press('Median delay')
  const sorted = await labels()
  expect(sorted).not.toEqual([...TOP_STATES, 'Other', 'Total'])
  await press('2001-01')
  expect(await labels()).toEqual(sorted)
  expect(await tab.page.getByText(/^Sorted by/).textContent()).toBe(
    'Sorted by median delay in 2001-01 › Late, greatest first.',
  )
  await press('Clear the sort')
  expect(await labels()).toEqual([...TOP_STATES, 'Other', 'Total'])
  expect(await tab.page.getByText(/^Sorted by/).count()).toBe(0)
})

test('a wide table keeps its place through changes of measures and filters, and Back', async () => {
  await open('?rows=month&columns=destination&measures=flights,miles,meanDelay', {
    width: 1280,
    height: 900,
  })
  const at = busiest(ALL, 'destination').sort().indexOf('SEA')
  const leftmost = () =>
    tab.page.$eval('.corner', async (corner) => {
      await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)))
      const { right, top } = corner.getBoundingClientRect()
      return document.elementFromPoint(right + 20, top + 15).textContent
    })
  await tab.page.locator('.grid').evaluate((grid, left) => grid.scrollTo(left, 0), at * 3 * 112)
  for (const change of [
    () => {},
    () => tab.page.getByRole('checkbox', { name: 'Miles' }).uncheck(),
    () => tab.page.getByRole('checkbox', { name: 'Flights' }).uncheck(),
    () => tab.page.getByRole('checkbox', { name: 'Destinations' }).check(),
    () => choose('Filter by origin state', 'TX'),
    () => tab.page.goBack(),
  ]) {
    await change()
    expect(await leftmost()).toBe('SEA')
  }
  await choose('Column level 1', 'hour')
  expect(await leftmost()).toBe('0')
})

const downloadedLines = async () =>
  (await download('Download CSV')).split('\r\n').map((line) => line.split(','))

test('the CSV file has the rows and columns that are open, in their order, and is not rounded', async () => {
  await open(
    '?rows=status,month&columns=originState.3&measures=flights,medianDelay&show=total&sort=flights',
  )
  await press('Late')
  const states = TOP_STATES.slice(0, 3)
  const numbers = (flights) =>
    [
      ...states.map((state) => where(flights, 'originState', state)),
      outside(flights, 'originState', states),
      flights,
    ].flatMap((some) => [`${some.length / ALL.length}`, `${medianDelay(some)}`])
  const onTime = where(ALL, 'status', 'On time')
  expect(await downloadedLines()).toEqual([
    [
      'Status',
      'Month',
      ...[...states, 'Other', 'Total'].flatMap((key) => [
        `${key} / Flights as a share of the total`,
        `${key} / Median delay`,
      ]),
    ],
    ['On time', 'Total', ...numbers(onTime)],
    ...busiest(onTime, 'month').map((month) => [
      'On time',
      month,
      ...numbers(where(onTime, 'month', month)),
    ]),
    ['Late', '', ...numbers(where(ALL, 'status', 'Late'))],
    ['Total', '', ...numbers(ALL)],
  ])
})

test('the CSV file has all of a table that is larger than the screen', async () => {
  await open('?rows=origin&columns=destination&measures=flights')
  const file = await downloadedLines()
  expect([file.length, file[0].length]).toEqual(
    ['origin', 'destination'].map((name) => busiest(ALL, name).length + 2),
  )
})

test.each(['=1+1', '-1+1', '@A1', '=1+1\n+1'])(
  'in the CSV file, the key %j is text, and a negative number is a number',
  async (key) => {
    const body = dataset('airports.csv').replaceAll(',TX,', `,"${key}",`)
    await tab.page.route('**/airports*', (route) => route.fulfill({ body }))
    await open(
      `?rows=originState&columns=originState&measures=medianDelay&state=${encodeURIComponent(key)}&month=2001-01`,
    )
    const delay = medianDelay(where(byMonth(ALL)[0], 'originState', 'TX'))
    expect(delay).toBeLessThan(0)
    expect(await downloadedLines()).toEqual([
      ['Origin state', `"'${key} / Median delay"`, 'Total / Median delay'],
      [`"'${key}"`, `${delay}`, `${delay}`],
      ['Total', `${delay}`, `${delay}`],
    ])
  },
)

test('npm run explorer serves it on loopback', async () => {
  const env = { ...process.env, NO_COLOR: '1', NODE_ENV: 'development' }
  const server = spawn('npm', ['run', 'explorer', '--', '--port', '0'], {
    cwd: root,
    env,
    detached: true,
  })
  try {
    const url = await addressOf(server)
    expect(url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/)
    await tab.page.goto(url)
    await tab.page.getByText('20,000 flights').waitFor()
    await tab.page.goto('about:blank')
    tab.requests = tab.requests.filter((request) => !request.startsWith(url))
  } finally {
    process.kill(-server.pid)
  }
})
