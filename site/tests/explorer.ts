// What the explorer's tests share: plain code over the raw files, and ways to drive the page.
import { readFileSync } from 'node:fs'
import { root } from '../../tests/support/process.js'
import { visit } from './visit.js'

export const dataset = (name) =>
  readFileSync(`${root}/node_modules/vega-datasets/data/${name}`, 'utf8')
// Only a name can hold a comma, so the state is counted from the end.
const STATES = new Map(
  dataset('airports.csv')
    .trim()
    .split('\n')
    .map((line) => [line.slice(0, line.indexOf(',')), line.split(',').at(-4)]),
)
export const ALL = JSON.parse(dataset('flights-20k.json')).map((f) => ({
  ...f,
  originState: STATES.get(f.origin),
  destinationState: STATES.get(f.destination),
  day: new Date(`${f.date.slice(0, 10)} UTC`),
  month: `2001-${f.date.slice(5, 7)}`,
  hour: Number(f.date.slice(11, 13)),
  status: f.delay < 15 ? 'On time' : 'Late',
}))

export const where = (flights, name, value) => flights.filter((f) => f[name] === value)
export const busiest = (flights, name) =>
  [...new Set(flights.map((f) => f[name]))]
    .map((key) => [key, where(flights, name, key).length])
    .sort((a, b) => b[1] - a[1])
    .map(([key]) => key)
export const outside = (flights, name, keys) => flights.filter((f) => !keys.includes(f[name]))
export function medianDelay(flights) {
  const delays = flights.map((f) => f.delay).sort((a, b) => a - b)
  return (delays[(delays.length - 1) >> 1] + delays[delays.length >> 1]) / 2
}
export const text = (number) =>
  Number.isFinite(number) ? number.toLocaleString('en-US', { maximumFractionDigits: 1 }) : '–'
export const percent = (share) =>
  share.toLocaleString('en-US', { style: 'percent', minimumFractionDigits: 1 })
export const MONTHS = ['2001-01', '2001-02', '2001-03']
export const byMonth = (flights) => [
  ...MONTHS.map((month) => where(flights, 'month', month)),
  flights,
]
export const TOP_STATES = busiest(ALL, 'originState').slice(0, 5)
export const SIMPLE = '?rows=originState.5&columns=month&measures=flights'

export function visitExplorer() {
  const tab = visit()
  const open = async (query = '', size = { width: 2600, height: 1800 }) => {
    await tab.page.setViewportSize(size)
    await tab.page.goto(`${tab.site.url}explorer/${query}`)
    await tab.page.locator('tfoot button').first().waitFor()
  }
  const lines = (part = ':is(tbody, tfoot)') =>
    tab.page.$$eval(`.grid ${part} tr`, (rows) =>
      rows.map((row) => [...row.cells].map((cell) => cell.textContent)),
    )
  const labels = async () => (await lines()).map(([label]) => label)
  const choose = (label, value) => tab.page.getByLabel(label, { exact: true }).selectOption(value)
  const press = (name) => tab.page.getByRole('button', { name, exact: true }).first().click()
  /** The text of the file that a click on a button or a link downloads. */
  async function download(name) {
    const [file] = await Promise.all([
      tab.page.waitForEvent('download'),
      tab.page.getByText(name, { exact: true }).click(),
    ])
    return readFileSync(await file.path(), 'utf8')
  }
  /** What each dot of the chart says, once the chart has been drawn again. */
  const tips = () =>
    tab.page.$eval('.chart', async (chart) => {
      await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)))
      return [...chart.querySelectorAll('circle')].map((dot) => dot.ariaLabel)
    })
  return { tab, open, lines, labels, choose, press, tips, download }
}
