// The code that the explorer offers is a whole program, which needs nothing but the raw files.
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { transformSync } from 'esbuild'
import fc from 'fast-check'
import { codeOf } from '../../examples/explorer/src/code.js'
import { node, root, tsc } from '../../tests/support/process.js'
import { text, visitExplorer } from './explorer.js'

const { tab, open, press, tips, download } = visitExplorer()

/** A project with only the packages that the code's first lines name. */
let project
beforeEach(() => {
  project = mkdtempSync(join(tmpdir(), 'pipefold-explorer-'))
  for (const name of ['pipefold', 'papaparse', '@types/papaparse', '@types/node']) {
    const link = join(project, 'node_modules', name)
    mkdirSync(dirname(link), { recursive: true })
    symlinkSync(join(root, 'examples/explorer/node_modules', name), link)
  }
})
afterEach(() => rmSync(project, { recursive: true }))

const save = (name, content) => writeFileSync(join(project, name), content)
const ALL_MEASURES = 'measures=flights,miles,medianDelay,meanDelay,destinations'

test.each([
  ['', []],
  ['?rows=&columns=&measures=meanDelay&show=row&unit=week', []],
  [`?rows=destinationState.3,origin.3&columns=status&${ALL_MEASURES}&state=CA&show=row`, ['Miles']],
  [
    '?rows=originState.5,hour&columns=month,status&measures=miles,medianDelay&show=column',
    ['CA', 'Median delay', 'Median delay', '2001-01'],
  ],
  [
    '?rows=status&columns=destination.5&show=total&month=2001-02&delay=60&sort=flights&chart=miles&unit=week',
    [],
  ],
  ['?rows=origin&columns=hour&measures=destinations,meanDelay&state=ME', ['Mean delay']],
])(
  'the copied code prints the table and the chart of %j, after clicks on %j',
  async (query, clicks) => {
    await tab.page.context().grantPermissions(['clipboard-read', 'clipboard-write'])
    await open(query)
    for (const name of [...clicks, 'Copy']) await press(name)
    await tab.page.getByText('Copied.').waitFor()
    const code = await tab.page.evaluate(() => navigator.clipboard.readText())
    expect(code).toBe(await tab.page.textContent('pre'))
    for (const name of ['flights-20k.json', 'airports.csv']) save(name, await download(name))
    save('flights.mjs', transformSync(code, { loader: 'ts' }).code)

    const [csv, series] = node(['flights.mjs'], project).split('\n┌')
    expect(csv).toBe(await download('Download CSV'))
    const points = [...series.matchAll(/'([\d-]{10})' +│ +(-?[\d.]+) /g)]
    expect(points.length).toBeGreaterThan(4)
    expect(points.map(([, period, value]) => `${period}: ${text(+value)}`)).toEqual(
      (await tips()).map((tip) => tip.replace(/^Week of |, .*/g, '')),
    )
  },
)

const FIELDS = [
  'originState',
  'origin',
  'destinationState',
  'destination',
  'month',
  'hour',
  'status',
]
const MEASURES = ['flights', 'miles', 'medianDelay', 'meanDelay', 'destinations']
const { constantFrom: oneOf } = fc
const levels = (maxLength) =>
  fc.uniqueArray(fc.record({ key: oneOf(...FIELDS), top: oneOf(0, 5) }), {
    maxLength,
    selector: ({ key }) => key,
  })
// An id comes from the address, so it may be any text.
const closed = fc.subarray(['an id', 'it\'s "odd"\\\n$& stray()'])
const views = fc
  .record({
    rows: levels(3),
    columns: levels(2),
    measures: fc.subarray(MEASURES, { minLength: 1 }),
    show: oneOf('values', 'row', 'column', 'total'),
    state: oneOf('', 'TX'),
    month: oneOf('', '2001-02'),
    delay: oneOf('', '60'),
    closedRows: closed,
    closedColumns: closed,
    chart: oneOf(undefined, ...MEASURES),
    unit: oneOf('day', 'week'),
  })
  .chain((view) => {
    const sort = fc.record({
      column: view.columns.length ? oneOf('', 'an id') : oneOf(''),
      measure: oneOf(...view.measures),
      direction: oneOf('asc', 'desc'),
    })
    return fc.option(sort, { freq: 3, nil: undefined }).map((sort) => ({ ...view, sort }))
  })

test('the code of any view passes tsc --strict', () => {
  const files = fc.sample(views, 60).map((view, at) => {
    save(`${at}.mts`, codeOf(view, { from: '2001-01', to: '2001-03' }))
    return `${at}.mts`
  })
  const options = ['--strict', '--noEmit', '--noUnusedLocals', '--noUncheckedIndexedAccess']
  expect(tsc([...options, ...files], project)).toBe('')
})
