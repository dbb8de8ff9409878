// The playground's charts are true to their values, or say why there is none.
import { visitPlayground, WITH_ALL } from './playground.js'

const { tab, texts, openPlayground, run: runCode } = visitPlayground()
const run = (code) => runCode(WITH_ALL + code)
async function draw(code) {
  await run(code)
  await tab.page.locator('.result-chart svg').waitFor()
}
const ticks = (axis) => texts(`[aria-label="${axis}-axis tick label"] text`)
const boxes = (selector) =>
  tab.page.$$eval(`.result-chart ${selector}`, (all) =>
    all.map((each) => each.getBoundingClientRect().toJSON()),
  )

beforeEach(openPlayground)

test('a lazy result gets its chart if it was read to its end, and else a hint that works', async () => {
  const bins = (count) =>
    `P.pipe(P.range(${count}), P.binning((n) => n, { width: 1 }, P.counting()), P.map((bin) => bin)`
  await draw(`${bins(100)})`)
  expect([(await boxes('rect')).length, await texts('.chart-note')]).toEqual([100, []])
  await run(`${bins(168)})`)
  expect([await boxes('svg'), await texts('.chart-note')]).toEqual([
    [],
    [expect.stringContaining('end the pipe with toArray()')],
  ])
  await draw(`${bins(168)}, P.toArray())`)
  expect(await boxes('rect')).toHaveLength(168)
})

test('a result that is too large for a chart says so', async () => {
  await run(`P.pipe(P.range(41), P.countBy((n) => n))
    P.pipe(P.range(1501), P.binning((n) => n, { width: 1 }, P.counting()))
    P.pipe(P.range(41), P.pivoting(() => 'all', (n) => n, P.counting()))
    P.pipe(P.range(41), P.map(String), P.toArray())`)
  expect(await texts('.chart-note')).toEqual(
    ['40 bars', '1,500 bins', '40 columns'].map(
      (limit) => `There is no chart, since it would have more than ${limit}.`,
    ),
  )
})

test('a key whose value is missing stays on the axis', async () => {
  await draw('({ a: 1, b: undefined, c: 2 })')
  expect([await ticks('y'), (await boxes('rect')).length]).toEqual([['a', 'b', 'c'], 2])
})
