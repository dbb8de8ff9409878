// Times changes in the explorer's largest table, from the event to the frame after it.
// Run `npm run site:build` first, which builds the explorer, and then `node bench/explorer.js`.
import { preview } from 'vite'
import { inChromium } from './browser.js'
import { median } from './numbers.js'

const VIEW =
  '?rows=origin&columns=destination&measures=flights,miles,medianDelay,meanDelay,destinations'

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

const server = await preview({
  root: `${import.meta.dirname}/../examples/explorer`,
  preview: { port: 0 },
})
await inChromium(async (browser) => {
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 } })
  for (const [name, selector] of Object.entries(CHANGES)) {
    await page.goto(server.resolvedUrls.local[0] + VIEW)
    await page.locator('.chart svg').waitFor()
    const times = []
    for (let turn = 0; turn < 6; turn++)
      times.push(Math.round(await page.evaluate(timeChange, selector)))
    console.log(`${name}: median ${median(times)} ms, slowest ${Math.max(...times)} ms`)
  }
})
await server.close()
