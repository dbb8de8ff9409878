// Times changes in the explorer's largest tables, from the event to the frame after it, and prints JSON.
// `npm run bench -- --explorer` saves that for the docs.
import { execSync } from 'node:child_process'
import { preview } from 'vite'
import { inChromium } from './browser.js'
import { median } from './numbers.js'

/** The last three are near the explorer's limit on cells, each in another shape. */
const TABLES = {
  originByDestination: 'rows=origin&columns=destination',
  square: 'rows=originState,status,month&columns=destination,destinationState',
  tall: 'rows=destination,origin,hour&columns=month,status',
  wide: 'rows=destinationState&columns=destination,origin',
}
const MEASURES = 'measures=flights,miles,medianDelay,meanDelay,destinations'
const TURNS = 3

/** Runs in the page. It gives a select its next value, or clicks anything else. */
async function timeChange(selector) {
  const element = globalThis.document.querySelector(selector)
  const start = performance.now()
  if (!element.options) element.click()
  else {
    element.selectedIndex = element.selectedIndex ? 0 : 1
    element.dispatchEvent(new Event('change', { bubbles: true }))
  }
  await new Promise((resolve) => globalThis.requestAnimationFrame(() => setTimeout(resolve)))
  return performance.now() - start
}

const CHANGES = {
  filter: '[aria-label="Filter by month"]',
  measure: '[type="checkbox"]',
  percent: '[aria-label="Show"]',
  sort: '.measure button',
}

/** Gives a function that reads the CPU time of the page's thread, which other programs barely affect. */
async function cpuClockOf(page) {
  const session = await page.context().newCDPSession(page)
  await session.send('Performance.enable', { timeDomain: 'threadTicks' })
  return async () => {
    const { metrics } = await session.send('Performance.getMetrics')
    return metrics.find(({ name }) => name === 'TaskDuration').value * 1000
  }
}

/** Makes a change and takes it back, a few times. One way may be much the slower, and that one counts. */
async function timeBothWays(page, selector) {
  const cpuClock = await cpuClockOf(page)
  const ways = [[], []]
  for (let turn = 0; turn < TURNS; turn++)
    for (const times of ways) {
      const before = await page.evaluate('location.search')
      const start = await cpuClock()
      const elapsed = await page.evaluate(timeChange, selector)
      times.push({ elapsed, cpu: (await cpuClock()) - start })
      const isChanged = (await page.evaluate('location.search')) !== before
      if (!isChanged || !(await page.locator('.grid').count()))
        throw Error(`${selector} did not give another table in ${before}`)
    }
  const slower = (clock) =>
    Math.round(Math.max(...ways.map((times) => median(times.map((time) => time[clock])))))
  return { elapsed: slower('elapsed'), cpu: slower('cpu') }
}

const root = `${import.meta.dirname}/../examples/explorer`
execSync('npm run build', { cwd: root })
const server = await preview({ root, preview: { port: 0 }, logLevel: 'silent' })
const results = {}
try {
  await inChromium(async (browser) => {
    for (const [table, levels] of Object.entries(TABLES)) {
      const page = await browser.newPage({ viewport: { width: 1440, height: 900 } })
      results[table] = {}
      for (const [change, selector] of Object.entries(CHANGES)) {
        await page.goto(`${server.resolvedUrls.local[0]}?${levels}&${MEASURES}`)
        await page.locator('.chart svg').waitFor()
        results[table][change] = await timeBothWays(page, selector)
      }
      await page.close()
    }
  })
} finally {
  await server.close()
}
console.log(JSON.stringify(results))
