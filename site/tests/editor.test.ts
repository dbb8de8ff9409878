import { visitPlayground, WITH_ALL } from './playground.js'

const { tab, texts, openPlayground, write, run, code } = visitPlayground()

async function offer(text, label) {
  await write(text)
  await tab.page.keyboard.press('Control+Space')
  await tab.page.locator('[aria-selected] .cm-completionLabel', { hasText: label }).waitFor()
  // CodeMirror ignores keys for a moment after the list opens.
  await tab.page.waitForTimeout(200)
}

beforeEach(openPlayground)

const ROW = "const r = { größe: 1, 'Order Date': 2 }\n"
test.each([
  ['summi', 'summing', "import { summing } from 'pipefold'\nsumming"],
  [
    "import { pipe } from 'pipefold'\npipe([1], summi",
    'summing',
    "import { summing, pipe } from 'pipefold'\npipe([1], summing",
  ],
  ['mapAsy', 'mapAsync', "import { mapAsync } from 'pipefold/async'\nmapAsync"],
  [`${ROW}r.grö`, 'größe', `${ROW}r.größe`],
  [`${ROW}r.Ord`, 'Order Date', `${ROW}r["Order Date"]`],
  [`${ROW}r['Order D`, 'Order Date', `${ROW}r['Order Date`],
])('Tab completes %j', async (text, label, expected) => {
  await offer(text, label)
  await tab.page.keyboard.press('Tab')
  expect(await code()).toBe(expected)
})

test("at a phone's width, an entry's description leaves the list free", async () => {
  await tab.page.setViewportSize({ width: 375, height: 700 })
  await offer('const a = group', 'group')
  const info = await tab.page.locator('.cm-completionInfo').boundingBox()
  const list = await tab.page.locator('.cm-tooltip-autocomplete ul').boundingBox()
  expect(info.y).toBeGreaterThanOrEqual(list.y + list.height - 1)
  expect(info.x + info.width).toBeLessThanOrEqual(375)
})

test('in dark mode, the search panel has light text on dark', async () => {
  await tab.page.emulateMedia({ colorScheme: 'dark' })
  await tab.page.locator('html.dark').waitFor()
  await tab.page.locator('.cm-content').press('Control+f')
  const looks = await tab.page.$$eval('.cm-search :is(.cm-textfield, .cm-button)', (all) =>
    all
      .map((each) => getComputedStyle(each))
      .map(({ color, backgroundColor, backgroundImage }) =>
        [color.match(/\d+/)[0] > 180, backgroundColor.match(/\d+/)[0] < 70, backgroundImage].join(),
      ),
  )
  expect(new Set(looks)).toEqual(new Set(['true,true,none']))
})

test('a hover starts with the description', async () => {
  await write(`${WITH_ALL}P.pipe([{ a: 1 }], P.aggregateBy('a', {}))`)
  await tab.page.locator('.cm-content').getByText('aggregateBy').hover()
  await tab.page.locator('.cm-tooltip .explanation').waitFor()
  expect((await texts('.cm-tooltip .explanation'))[0]).toMatch(/^SQL's GROUP BY/)
  expect(await texts('.cm-tooltip .explanation p code')).toContain('GROUP BY')
})

test.each([
  ['P.pivotTable', 'the guide'],
  ['P.derive', '• A function of the row.'],
  ['console.log', 'console.log()'],
  [
    '/** Unlike {@link Map}, `<b>` is **text**.\n```ts\nown\n```\n*/\nconst own = 1\nown',
    'Unlike Map, <b> is text.',
  ],
])('the description of %j has no raw Markdown, by Ctrl+I or in the list', async (text, part) => {
  await offer(WITH_ALL + text, text.match(/\w+$/)[0])
  await tab.page.keyboard.press('Control+i')
  for (const place of ['.cm-completionInfo', '[role=status]']) {
    const description = await tab.page.textContent(`${place} .explanation`)
    expect(description).toContain(part)
    expect(description).not.toMatch(/`|\*\*|\]\(|@link/)
  }
})

test('the newest parts of JavaScript have types', async () => {
  await write(`Object.groupBy([1], String)
    Map.groupBy([1], String)
    new Set([1]).union(new Set([2]))
    new Set([1]).values().map(String).toArray()
    await Array.fromAsync([1])
    RegExp(/[a&&b]/v)
    const wrong: string = 1`)
  await tab.page.locator('.message.problem').first().waitFor()
  expect(await texts('.message.problem')).toEqual([expect.stringContaining('Line 7:')])
})

test.each([
  '{ a: 1 }',
  '{ a: 1, b: [2] }',
  "{ 'a b': 1 }",
  '{ n }',
  '{\n  ...{ n },\n  m: { n },\n}',
])('%j on a line of its own gets a hint, which works', async (object) => {
  await run(`const n = Number(1)\n${object}\nn`)
  await tab.page.locator('.message.problem').first().waitFor()
  const hint = expect.stringMatching(/Line 2: .*in parentheses: ;\(/)
  expect(await texts('.message')).toEqual([hint, hint])
  await run(`const n = Number(1)\n;(${object})`)
  expect(await texts('.result-table .note')).toEqual([expect.stringContaining('An object of')])
})

test('a real block gets no hint, and runs', async () => {
  await run(`let n = 0
    { const m = 1; n += m }
    { n = n + 1 }
    { outer: for (;;) break outer }
    { console.log(n) }`)
  expect(await texts('.message')).toEqual(['2'])
})
