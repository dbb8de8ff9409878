// The playground's charts are true to their values, or say why there is none.
import { visitPlayground, WITH_ALL } from './playground.js'

const { tab, texts, openPlayground, run: runCode } = visitPlayground()
const run = (code) => runCode(`${WITH_ALL};${code}`)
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

const asBars = (values) => `new Map([${values}].map((value, at) => ['key' + at, value]))`
const asBins = (values) => `[${values}].map((value, from) => ({ from, to: from + 1, value }))`
const asHeatMap = (values) =>
  `({ columns: [${values}].map((_, at) => at), rows: [{ key: 'all', cells: [${values}] }] })`

const UNITS = { K: 'e3', M: 'e6', B: 'e9', T: 'e12' }
const numberIn = (label) =>
  Number(label.replaceAll(',', '').replace(/[KMBT]$/, (unit) => UNITS[unit]))

async function expectReadable(axis) {
  const [frame] = await boxes('svg')
  const labels = await boxes(`[aria-label="${axis}-axis tick label"] text`)
  expect(labels.length).toBeGreaterThan(1)
  const edges = labels.flatMap((box) =>
    axis === 'x' ? [box.left, box.right] : [-box.bottom, -box.top],
  )
  expect(edges).toEqual(edges.toSorted((a, b) => a - b))
  expect(labels.filter(({ left, right }) => left < frame.left || right > frame.right)).toEqual([])
}

const VALUES = [
  [0, 0, 0],
  [7, 7, 7],
  [0.0001, 0.0002, 0.00035],
  [1e-12, 3e-12],
  [-3, -10, -1],
  [-5000, 0, 12_500],
  [1e21, 3.5e21],
  [-1e200, 1e199],
  [123_456_789, 123_456_790],
]

test.each(
  [
    ['bar chart', asBars, 'x', 1280],
    ['bar chart', asBars, 'x', 375],
    ['histogram', asBins, 'y', 375],
  ].map(([name, codeOf, axis, width]) => ({ name, codeOf, axis, width })),
)(
  'by the labels of its axis, a $name $width pixels wide gives each value',
  async ({ codeOf, axis, width }) => {
    await tab.page.setViewportSize({ width, height: 800 })
    for (const values of VALUES) {
      await draw(codeOf(values))
      await expectReadable(axis)
      const labels = (await ticks(axis)).map(numberIn)
      const marks = await boxes(`[aria-label="${axis}-axis tick"] path`)
      const pixelsForOne =
        Math.abs(marks.at(-1)[axis] - marks[0][axis]) / (labels.at(-1) - labels[0])
      const lengths = (await boxes('rect')).map((box) => (axis === 'x' ? box.width : box.height))
      expect([values, new Set(labels).size, lengths]).toEqual([
        values,
        labels.length,
        values.map((value) => expect.closeTo(Math.abs(value) * pixelsForOne, 0)),
      ])
    }
  },
)

test('tiny, huge and close edges of bins are told apart', async () => {
  await tab.page.setViewportSize({ width: 375, height: 800 })
  for (const [start, step] of [
    [0, 1e-9],
    [0, 1e20],
    [1e9, 1],
  ]) {
    await draw(
      `[0, 1, 2, 3].map((n) => ({ from: ${start} + n * ${step}, to: ${start} + (n + 1) * ${step}, value: 1 }))`,
    )
    await expectReadable('x')
    const labels = await ticks('x')
    expect([numberIn(labels[0]), new Set(labels).size]).toEqual([start, labels.length])
  }
})

test('each of 1,500 bins has a width', async () => {
  await draw('P.pipe(P.range(1500), P.binning((n) => n, { width: 1 }, P.counting()))')
  expect((await boxes('rect')).filter(({ width }) => width > 0)).toHaveLength(1500)
})

test.each([
  ['0.0001, 0.00025, 0', ['0.0001', '0.00025', '0']],
  ['1e-9, 1234, 12_500, 3e21', ['1e-9', '1,234', '12.5K', '3e21']],
  ['1_000_001, 1_000_002', ['1,000,001', '1,000,002']],
  ['0.1 + 0.2, 0.3', ['0.3', '0.3']],
])('a heat map writes %s so that they can be read', async (values, expected) => {
  await draw(asHeatMap(values))
  expect(await texts('.result-chart [aria-label="text"] text')).toEqual(expected)
})

test('what cannot be drawn gets a note', async () => {
  const codes = [
    asBars('1, 2, Infinity'),
    asBins('1, NaN'),
    asHeatMap('1, -Infinity'),
    asBars('1e308, -1e308'),
    asBars('0, 5e-324'),
  ]
  await run(codes.join('\n;'))
  expect(await texts('.chart-note')).toEqual([
    ...Array(3).fill('NaN and Infinity are not drawn.'),
    ...Array(2).fill(expect.stringContaining('too large or too small')),
  ])
})

/** The colour of each cell as it is seen, and that of the text, as red, green and blue. */
const colours = () =>
  tab.page.evaluate(() => {
    const parts = (colour) => colour.match(/[\d.]+/g).map(Number)
    const behind = parts(getComputedStyle(document.body).backgroundColor)
    const cells = [...document.querySelectorAll('.result-chart rect')].map((cell) => {
      const { fill, fillOpacity } = getComputedStyle(cell)
      return parts(fill).map((part, at) => part * fillOpacity + behind[at] * (1 - fillOpacity))
    })
    return {
      cells,
      text: parts(
        getComputedStyle(document.querySelector('.result-chart [aria-label="text"]')).fill,
      ),
    }
  })

/** The ratio that WCAG defines. */
function contrast(...pair) {
  const linear = (part) => (part <= 0.04045 ? part / 12.92 : ((part + 0.055) / 1.055) ** 2.4)
  const [a, b] = pair
    .map((colour) => colour.map((part) => linear(part / 255)))
    .map(([red, green, blue]) => 0.2126 * red + 0.7152 * green + 0.0722 * blue + 0.05)
  return Math.max(a / b, b / a)
}

test.each(['light', 'dark'])(
  'in %s mode, each cell of a heat map can be read',
  async (colorScheme) => {
    await tab.page.emulateMedia({ colorScheme })
    await tab.page.locator(colorScheme === 'dark' ? 'html.dark' : 'html:not(.dark)').waitFor()
    for (const values of [[0.1, 0.5, 1], ...VALUES]) {
      await draw(asHeatMap(values))
      const { cells, text } = await colours()
      expect([values, cells.filter((cell) => contrast(cell, text) < 4.5)]).toEqual([values, []])
      expect([values, new Set(cells.map(String)).size]).toEqual([values, new Set(values).size])
    }
  },
)

test('in a heat map, a loss is red and a gain is blue', async () => {
  await draw(asHeatMap([-9, 9]))
  expect((await colours()).cells.map(([red, , blue]) => red > blue)).toEqual([true, false])
})
