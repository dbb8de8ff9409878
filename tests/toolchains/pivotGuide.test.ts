// The two tables of docs/pivot-tables.md, in Chromium.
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
  'the table made with %s has spanning headers, and rows that open and close',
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
    await page.keyboard.press('Enter')
    expect(await linesOf(page, 'tbody')).toEqual([emea, apac])
    expect(problems).toEqual([])
  },
)
