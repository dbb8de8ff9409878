// In Los Angeles in January, 16:00 is midnight in UTC, of the next day.
import { visitPlayground, WITH_ALL } from './playground.js'

const { tab, texts, cells, openPlayground, run } = visitPlayground({
  timezoneId: 'America/Los_Angeles',
})
const runWithTimes = (code) =>
  run(`${WITH_ALL}const times = [16, 17].map((hour) => new Date(2026, 0, 1, hour));\n${code}`)

beforeEach(openPlayground)

test.each([
  ['a list', 'times'],
  ['the keys of a Map, its chart and its steps', 'P.pipe(times, P.countBy((time) => time))'],
  ['rows and their chart', 'times.map((at) => ({ at, n: 1 }))'],
  ['nested values', 'times.map((at) => ({ inner: [{ at }] }))'],
  ['a value that opens', "[[...times, 'x'.repeat(300)]]"],
  ['both axes of a pivot', 'P.pipe(times, P.pivoting((t) => t, (t) => t, P.counting()))'],
  ['a message', 'console.log(...times)'],
])('a local time stays local beside others, in %s', async (name, code) => {
  await runWithTimes(code)
  if (/chart|pivot/.test(name)) await tab.page.locator('.result-chart svg').waitFor()
  const shown = (await texts('.output, .pipes')).join()
  expect(shown).toContain('2026-01-01 16:00:00')
  expect(shown).not.toContain('2026-01-02')
})

test('a column of days in UTC stays so beside a column of local times', async () => {
  await runWithTimes('times.map((at, n) => ({ day: new Date(Date.UTC(2026, 0, n + 1)), at }))')
  expect((await cells()).slice(1)).toEqual([
    ['2026-01-01 UTC', '2026-01-01 16:00:00'],
    ['2026-01-02 UTC', '2026-01-01 17:00:00'],
  ])
})
