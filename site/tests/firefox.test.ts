import puppeteer from 'puppeteer-core'
import { findFirefox } from '../../bench/findBrowser.cjs'
import { ENDED, linkTo } from './playground.js'
import { serveSite } from './serve.js'

let site, browser
beforeAll(async () => {
  site = await serveSite()
  browser = await puppeteer.launch({ browser: 'firefox', executablePath: findFirefox() })
})
afterAll(async () => {
  await browser?.close()
  site?.close()
})

test('in Firefox, a starter runs, an error has its line, and an endless loop is stopped', async () => {
  const page = await browser.newPage()
  const texts = (selector) =>
    page.$$eval(selector, (all) => all.map((each) => each.textContent.trim()))
  const statusMatches = (pattern) =>
    page.waitForFunction(
      (source) => RegExp(source).test(document.querySelector('.status')?.textContent),
      { timeout: 60_000 },
      pattern.source,
    )
  await page.goto(`${site.url}playground.html`)
  await statusMatches(ENDED)
  expect((await texts('.result-table td')).slice(0, 3)).toEqual(['Adelie', '152', '3700'])

  const code = "const fail = () => JSON.parse('')\nfail()\n1 + 1\nfor (;;) {}"
  await page.evaluate((hash) => (location.hash = hash), linkTo(code))
  await statusMatches(/came from a link/)
  await page.click('.toolbar .primary')
  await statusMatches(ENDED)
  expect([await texts('.single'), await texts('.message.failure')]).toEqual([
    ['2'],
    [
      expect.stringMatching(/^Line 1: SyntaxError/),
      expect.stringContaining('stopped after 4 seconds'),
    ],
  ])
})
