// Times the same workloads in Chromium, each library in a page and process of its own.
import { chromium } from 'playwright-core'
import { compiled, linked, sourceOf } from './compile.js'
import { findBrowser } from './findBrowser.cjs'
import { minified } from './minify.js'

async function scriptFor(library) {
  const workloads =
    library === 'pipefold-compiled'
      ? linked(await compiled(sourceOf('libraries/pipefold.js'))).replace(
          'export default',
          'const runs =',
        )
      : `import runs from './libraries/${library}.js'`
  const entry = `${workloads}
    import reference from './libraries/loop.js'
    import { timer } from './measure.js'
    globalThis.time = timer(runs, reference)`
  return minified(entry, import.meta.dirname)
}

export async function inChromium(use) {
  const browser = await chromium.launch({
    executablePath: findBrowser(),
    args: ['--disable-quic'],
  })
  try {
    return await use(browser)
  } finally {
    await browser.close()
  }
}

export const inPageOf = (browser) => async (library) => {
  const page = await browser.newPage()
  await page.addScriptTag({ content: await scriptFor(library), type: 'module' })
  await page.waitForFunction(() => globalThis.time)
  return {
    time: (job) => page.evaluate((it) => globalThis.time(it), job),
    close: () => page.close(),
  }
}
