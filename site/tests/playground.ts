import { visit } from './visit.js'

export const WITH_ALL = "import * as P from 'pipefold'\n"
export const linkTo = (code) => `#code=${Buffer.from(code).toString('base64url')}`
export const ENDED = /^(Done|Ended|Stopped|The code did not)/

/** `visit`, with what the tests of the playground do most. */
export function visitPlayground(options) {
  const tab = visit(options)
  const texts = (selector) => tab.page.locator(selector).allTextContents()
  const cells = () =>
    tab.page.$$eval('.result-table tr', (rows) =>
      rows.map((row) => [...row.cells].map((cell) => cell.textContent.trim())),
    )
  const ended = () => tab.page.locator('.status', { hasText: ENDED }).waitFor()
  async function openPlayground() {
    await tab.page.goto(`${tab.site.url}playground.html`)
    await ended()
  }
  async function write(code) {
    await tab.page.locator('.cm-content').focus()
    await tab.page.keyboard.press('Control+a')
    await tab.page.keyboard.insertText(code)
  }
  async function run(code) {
    await write(code)
    await tab.page.keyboard.press('Control+Enter')
    await ended()
  }
  const code = async () => (await texts('.cm-line')).join('\n')
  return { tab, texts, cells, ended, openPlayground, write, run, code }
}
