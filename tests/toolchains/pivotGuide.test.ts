// The two tables, the CSV file and the chart of docs/pivot-tables.md, in Chromium.
import { launchChromium, openExample } from './browser.js'

let browser
beforeAll(async () => void (browser = await launchChromium()))
afterAll(() => browser?.close())

const linesOf = (page, part) =>
  page.$$eval(`${part} tr`, (rows) =>
    rows.map((row) =>
      [...row.cells]
        .map((cell) => cell.textContent + (cell.colSpan > 1 ? `×${cell.colSpan}` : ''))
        .join('|'),
    ),
  )

const leftOf = (page, text) =>
  page.getByText(text).evaluate((element) => {
    const range = document.createRange()
    range.selectNodeContents(element)
    return range.getBoundingClientRect().left
  })

test.each([
  [
    'HTMLTableElement',
    "import { draw, table } from './example'\ndraw(root.appendChild(document.createElement('table')), table)",
    ['|2025×2|2026×3|Total', '1|Total|3|4|Total'],
  ],
  [
    'useTable',
    `import { createRoot } from 'react-dom/client'\nimport { Report, table } from './example'
    createRoot(root).render(<Report pivot={table} />)`,
    ['|2025×2|2026×3|', '|1|Total|3|4|Total|Total'],
  ],
])(
  'the table made with %s has spanning headers, totals, and indented rows that open and close',
  async (text, main, head) => {
    const { page, problems } = await openExample(browser, {
      file: 'docs/pivot-tables.md',
      text,
      main,
    })
    const [emea, apac] = ['EMEA|30|30|30|0|30|60', 'APAC|0|0|0|40|40|40']
    await page.getByRole('button', { name: 'EMEA' }).click()
    expect(await linesOf(page, 'thead')).toEqual(head)
    expect(await linesOf(page, 'tbody')).toEqual([
      emea,
      'tea|30|30|20|0|20|50',
      'jam|0|0|10|0|10|10',
      apac,
    ])
    expect(await linesOf(page, 'tfoot')).toEqual(['Total|30|30|30|40|70|100'])
    expect(await leftOf(page, 'tea')).toBeGreaterThan(await leftOf(page, 'EMEA'))
    await page.keyboard.press('Enter')
    expect(await linesOf(page, 'tbody')).toEqual([emea, apac])
    expect(problems).toEqual([])
  },
)

const open = (text, main) => openExample(browser, { file: 'docs/pivot-tables.md', text, main })

test('the CSV file keeps a formula as text, on either axis, and a negative number as a number', async () => {
  const { page } = await open(
    'papaparse',
    `import Papa from 'papaparse'\nimport { pivotTable, summing } from 'pipefold'\nimport { csvOf } from './example'
    const tableOf = pivotTable({ rows: ['key'], columns: ['key'] }, summing('amount'))
    window.linesFor = (key) => Papa.parse(csvOf(tableOf([{ key, amount: -1.5 }]), ['Key']), { dynamicTyping: true }).data`,
  )
  const formulas = ['=1+1', '+x', '-x', '@x', '=1+1\nx'].map((key) => [key, `'${key}`])
  for (const [key, text] of [...formulas, ['a,"b"', 'a,"b"']])
    expect(await page.evaluate((each) => window.linesFor(each), key)).toEqual([
      ['Key', text, 'Total'],
      [text, -1.5, -1.5],
      ['Total', -1.5, -1.5],
    ])
})

test('Recharts draws the wide rows', async () => {
  const { page, problems } = await open(
    'recharts',
    `import { createRoot } from 'react-dom/client'\nimport { Chart } from './example'
    createRoot(root).render(<Chart />)`,
  )
  await page.locator('.recharts-bar-rectangle path').nth(2).waitFor()
  expect(await page.locator('.recharts-legend-item').allTextContents()).toEqual(['Other', 'tea'])
  expect(problems).toEqual([])
})
