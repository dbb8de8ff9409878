// Follows docs/getting-started.md in a new project. site/tests follows it in the playground.
import { spawn } from 'node:child_process'
import { join } from 'node:path'
import { read } from '../docs/extract.js'
import { addressOf, node } from '../support/process.js'
import { pack, write } from '../support/tarball.js'
import { launchChromium } from './browser.js'
import { linkedProject } from './projects.js'

const guide = read('docs/getting-started.md')
const steps = [...guide.matchAll(/```ts\n([^]*?)```/g)].map(([, code]) => code)
const installed = guide.match(/^npm install (.*)/m)[1].split(' ')
const project = linkedProject(pack().install, 'started', installed)
write(project, 'package.json', '{}')
const printedBy = (code) => node([write(project, 'main.mjs', code)], project)

test('each step prints its result when it is run as a file', () => {
  expect(steps.map(printedBy)).toEqual(
    [/30, 95, 12/, /EMEA.*2.*42/, /APAC[^]*EMEA/, /AMER.*63.*0\.315.*200/, /40.*60.*0/].map(
      (pattern) => expect.stringMatching(pattern),
    ),
  )
  expect(printedBy(steps[0].replace('toArray()', 'summing()'))).toContain('137')
})

test('the last step draws the histogram', async () => {
  for (const [, file, text] of guide.matchAll(/```\w+ (\S+)\n([^]*?)```/g))
    write(project, file, text)
  const vite = join(project, 'node_modules/vite/bin/vite.js')
  const server = spawn(process.execPath, [vite, '--port', '0'], {
    cwd: project,
    env: { ...process.env, NO_COLOR: '1' },
  })
  const browser = await launchChromium()
  try {
    const url = await addressOf(server)
    const page = await browser.newPage()
    await page.goto(url)
    await page.locator('svg').waitFor()
    const bars = await page.$$eval('rect', (all) =>
      all.map((bar) => {
        const { x, width, height } = bar.getBBox()
        return { x, end: x + width, height, fill: getComputedStyle(bar).fill }
      }),
    )
    expect(bars.map(({ height }) => Math.round(height / bars[4].height))).toEqual([2, 6, 3, 1, 1])
    expect(bars.filter(({ x }, at) => at && x <= bars[at - 1].end)).toEqual([])
    expect(bars[0].fill).toBe('rgb(70, 130, 180)')
  } finally {
    server.kill()
    await browser.close()
  }
})
