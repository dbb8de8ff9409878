import { chromium } from 'playwright-core'
import { findBrowser } from '../../bench/findBrowser.cjs'
import { serveSite } from './serve.js'

/**
 * Gives each test a new `page` in Chromium, beside the `site` that `npm run test:site` has just built.
 * A test fails if it leaves `problems`, or has `requests` to another host.
 */
export function visit(options = {}) {
  const tab = {}
  let browser
  beforeAll(async () => {
    tab.site = await serveSite()
    browser = await chromium.launch({ executablePath: findBrowser(), args: ['--disable-quic'] })
  })
  afterAll(async () => {
    await browser?.close()
    tab.site?.close()
  })
  beforeEach(async () => {
    const page = await browser.newPage({ viewport: { width: 1280, height: 800 }, ...options })
    Object.assign(tab, { page, problems: [], requests: [] })
    page.setDefaultTimeout(20_000)
    page.on('pageerror', (error) => tab.problems.push(error.message))
    page.on('console', (message) => message.type() === 'error' && tab.problems.push(message.text()))
    page.context().on('request', (request) => tab.requests.push(request.url()))
  })
  afterEach(async () => {
    await tab.page.close()
    expect(tab.problems).toEqual([])
    expect(
      tab.requests.filter((url) => !url.startsWith(tab.site.url) && !/^(blob|data):/.test(url)),
    ).toEqual([])
  })
  return tab
}

/** Opens the search by keyboard. The key does nothing until the page's script has started. */
export async function openSearch(page) {
  await page.waitForFunction(() => document.querySelector('#app').__vue_app__)
  await page.keyboard.press('/')
}
