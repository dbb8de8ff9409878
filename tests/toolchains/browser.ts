import { mkdtempSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { buildSync } from 'esbuild'
import { chromium } from 'playwright-core'
import { findBrowser } from '../../bench/findBrowser.cjs'
import { examples } from '../docs/extract.js'
import { write } from '../support/tarball.js'

export const launchChromium = () =>
  chromium.launch({ executablePath: findBrowser(), args: ['--disable-quic'] })

/**
 * Opens a page that runs `main`. That module can import the example of `file` which holds `text`, as
 * `./example`. Each error or warning of the page is added to `problems`.
 */
export async function openExample(browser, { file, text, main }) {
  const { code } = examples.find((each) => each.place.startsWith(file) && each.code.includes(text))
  const folder = mkdtempSync(join(__dirname, 'node_modules/.example-'))
  write(folder, 'example.tsx', code)
  const entryPoints = [write(folder, 'main.tsx', main)]
  const [script] = buildSync({
    entryPoints,
    bundle: true,
    write: false,
    jsx: 'automatic',
  }).outputFiles
  rmSync(folder, { recursive: true })
  const page = await browser.newPage()
  const problems = []
  page.on('pageerror', (error) => problems.push(error.message))
  page.on(
    'console',
    (message) => /error|warning/.test(message.type()) && problems.push(message.text()),
  )
  await page.setContent('<div id="root" style="width: 600px; height: 400px"></div>')
  await page.addScriptTag({ content: script.text })
  return { page, problems }
}
