// The explorer's table follows the ARIA grid pattern.
import {
  ALL,
  busiest,
  byMonth,
  SIMPLE,
  text,
  TOP_STATES,
  visitExplorer,
  where,
} from './explorer.js'

const { tab, open, labels } = visitExplorer()

const LARGE = '?rows=origin&columns=destination&measures=flights,miles'
const DESKTOP = { width: 1280, height: 900 }
const [ORIGINS, DESTINATIONS] = ['origin', 'destination'].map((name) => busiest(ALL, name).sort())

/** The place and the text of the cell that has the focus, if nothing covers it. */
const focused = () =>
  tab.page.evaluate(() => {
    const element = document.activeElement
    if (!element.dataset.place) return `outside, on ${element.tagName}`
    const { x, y, width, height } = (
      element.querySelector('span') ?? element
    ).getBoundingClientRect()
    const isInView = element.contains(document.elementFromPoint(x + width / 2, y + height / 2))
    return `${element.dataset.place} ${isInView ? element.textContent : 'is out of view'}`
  })
async function after(...keys) {
  for (const key of keys) await tab.page.keyboard.press(key)
  return focused()
}
async function tabIn() {
  await tab.page.getByLabel('Filter by delay').focus()
  for (let tabs = 0; tabs < 3 && /^outside/.test(await focused()); tabs++) await after('Tab')
  return focused()
}

test('the table is one stop for Tab, on the cell that last had the focus', async () => {
  await open(LARGE, DESKTOP)
  expect(await tabIn()).toBe('0,0 0')
  const cell = await after('ArrowRight', 'ArrowDown')
  expect(await after('Tab')).toMatch(/^outside/)
  await tab.page.locator('.grid').evaluate((grid) => grid.scrollTo(5000, 3000))
  await tab.page.getByRole('rowheader', { name: ORIGINS[105] }).waitFor()
  expect(await after('Shift+Tab')).toBe(cell)
  expect(await after('Shift+Tab')).toMatch(/^outside/)
})

test.each([DESKTOP, { width: 375, height: 600 }])(
  'every key keeps the focus in view, at %j',
  async (size) => {
    await open(LARGE, size)
    await tabIn()
    for (let step = 1; step <= 20; step++)
      expect(await after('ArrowRight', 'ArrowDown')).toMatch(new RegExp(`^${step},${step} \\d`))
    const paged = parseInt(await after('PageDown'))
    expect(paged).toBeGreaterThan(25)
    expect(await after('Home')).toBe(`${paged},-1 ${ORIGINS[paged]}`)
    expect(await after('PageUp')).toBe(`20,-1 ${ORIGINS[20]}`)
    const flightsTotal = DESTINATIONS.length * 2
    expect(await after('End', 'ArrowLeft')).toBe(
      `20,${flightsTotal} ${text(where(ALL, 'origin', ORIGINS[20]).length)}`,
    )
    expect(await after('Control+End', 'ArrowDown', 'ArrowRight', 'PageDown', 'ArrowLeft')).toBe(
      `${ORIGINS.length},${flightsTotal} 20,000`,
    )
    expect(await after('ArrowUp', 'Home')).toBe(`${ORIGINS.length - 1},-1 ${ORIGINS.at(-1)}`)
    expect(await after('Control+Home', 'ArrowUp', 'ArrowLeft', 'PageUp')).toBe('-2,-1 Origin')
    expect(await after('ArrowRight', 'ArrowRight')).toBe(`-2,2 ${DESTINATIONS[1]}`)
  },
)

test('the arrows go through the headers, where Enter and Space sort, close and open', async () => {
  await open('?rows=originState.5,status&columns=month,status&measures=flights,miles', DESKTOP)
  await tabIn()
  expect(await after('ArrowRight', 'ArrowUp')).toBe('-1,1 Miles')
  expect(await after('Enter')).toBe('-1,1 Miles')
  expect(await tab.page.locator('[aria-sort=descending]').textContent()).toBe('Miles')
  expect(await after('ArrowUp')).toBe('-2,0 Late')
  expect(await after('ArrowUp', 'ArrowDown', 'ArrowDown')).toBe('-1,1 Miles')
  expect(await after('ArrowUp', 'ArrowUp', 'ArrowRight')).toBe('-3,6 2001-02')
  expect(await after('ArrowLeft', 'Space')).toBe('-3,0 2001-01')
  expect(await after('ArrowRight')).toBe('-3,2 2001-02')
  const [first, , , second] = await labels()
  expect(await after('Home', 'ArrowDown', 'Enter')).toBe(`0,-1 ${first}`)
  expect(await after('ArrowDown')).toBe(`1,-1 ${second}`)
})

test('the focus survives scrolling away, and a Back that removes its cell', async () => {
  await open(`${LARGE}&state=ME`, DESKTOP)
  await tab.page.getByLabel('Filter by origin state').selectOption('')
  await tabIn()
  await tab.page.locator('.grid').evaluate((grid) => grid.scrollTo(5000, 3000))
  await tab.page.getByRole('rowheader', { name: ORIGINS[105] }).waitFor()
  expect(await after('ArrowDown')).toBe('1,0 0')
  await after('PageDown', 'Home')
  await tab.page.goBack()
  expect(await focused()).toMatch(/^\d,-1 Total$/)
})

test('keys with Alt, Meta or Shift are left to the browser', async () => {
  await open(SIMPLE, DESKTOP)
  await tabIn()
  const cell = await after('ArrowRight')
  const taken = await tab.page.evaluate(() =>
    ['altKey', 'metaKey', 'shiftKey', 'none'].filter((modifier) => {
      const options = { key: 'ArrowLeft', [modifier]: true, bubbles: true, cancelable: true }
      return !document.activeElement.dispatchEvent(new KeyboardEvent('keydown', options))
    }),
  )
  expect(taken).toEqual(['none'])
  expect(await after('ArrowRight')).toBe(cell)
})

test('Enter lists the flights, and Escape comes back, at the width of a phone', async () => {
  await open(SIMPLE, { width: 375, height: 700 })
  await tabIn()
  await after('ArrowDown', 'Enter')
  const count = text(where(byMonth(ALL)[0], 'originState', TOP_STATES[1]).length)
  expect(await tab.page.textContent('dialog h2')).toContain(`${count} flights`)
  await after('Escape')
  await tab.page.locator('dialog').waitFor({ state: 'detached' })
  expect(await focused()).toBe(`1,0 ${count}`)
  expect(await after('ArrowRight')).toMatch(/^1,1 \d/)
  expect(await tab.page.evaluate(() => document.documentElement.scrollWidth)).toBe(375)
})
