// Draws each recipe of docs/charts.md in Chromium, and measures its bars.
import { launchChromium, openExample } from './browser.js'

let browser
beforeAll(async () => void (browser = await launchChromium()))
afterAll(() => browser?.close())

const fromSvg = (bars) => `window.drawn = () => ({
  bars: [...root.querySelectorAll('${bars}')].map((bar) => bar.getBoundingClientRect()).map(({ x, top, bottom }) => [x, top, bottom]),
  texts: [...root.querySelectorAll('text, span')].map((text) => text.textContent),
})`

/** For each library, code that draws the chart `name`, and defines `drawn` to give each bar as `[x, y1, y2]`. */
const LIBRARIES = {
  'chart.js': (
    name,
  ) => `const chart = example.draw(root.appendChild(document.createElement('canvas')), example.${name})
    window.drawn = () => ({
      bars: chart.data.datasets.flatMap((_, at) => chart.getDatasetMeta(at).data.map((bar) => [bar.x, bar.y, bar.base])),
      texts: [...chart.scales.x.ticks.map((tick) => tick.label), ...chart.legend.legendItems.map((item) => item.text)].map(String),
    })`,
  recharts: (name) => `import { createRoot } from 'react-dom/client'
    createRoot(root).render(<example.${name[0].toUpperCase()}${name.slice(1)} />)
    ${fromSvg('.recharts-bar-rectangle path')}`,
  echarts: (name) => `const chart = example.draw(root, example.${name})
    const shapes = () => chart.getZr().storage.getDisplayList(true)
    window.drawn = () => ({
      bars: shapes().filter((each) => each.name === 'item').map(({ shape }) => [shape.x, shape.y, shape.y + shape.height]),
      texts: shapes().flatMap((each) => each.style.text ?? []),
    })`,
  '@observablehq/plot': (name) =>
    `example.draw(root, example.${name})\n${fromSvg('[aria-label=bar] rect, [aria-label=rect] rect')}`,
}

/** The values from left to right, and from the top down. The first must be positive and start at the axis. */
function valuesOf({ bars }, first) {
  const visible = bars
    .map(([x, ...ys]) => [Math.round(x), Math.min(...ys), Math.max(...ys)])
    .filter(([, top, bottom]) => bottom - top > 1)
  const inOrder = visible.sort((a, b) => a[0] - b[0] || a[1] - b[1])
  if (!inOrder.length) return []
  const [[, top, axis]] = inOrder
  return inOrder.map(([, from, to]) =>
    Math.round(((to > axis + 2 ? from - to : to - from) / (axis - top)) * first),
  )
}

describe.each(Object.entries(LIBRARIES))('%s', (library, drawing) => {
  test.each([
    ['bars', [95, -10, 20], ['APAC', 'EMEA', 'None']],
    ['stacked', [95, 30, -40, 20], ['APAC', 'EMEA', 'None', '2025', '2026']],
    ['histogram', [1, 2, 1], []],
  ])(
    'draws %s, with a negative value, a null key and years as columns',
    async (name, values, labels) => {
      const main = `import * as example from './example'\n${drawing(name)}`
      const { page, problems } = await openExample(browser, {
        file: 'docs/charts.md',
        text: `from '${library}`,
        main,
      })
      // The bars grow into place, so look until they have stood still.
      let [before, drawn] = []
      for (
        let tries = 0;
        tries < 40 && !(drawn?.bars.length && `${before?.bars}` === `${drawn.bars}`);
        tries++
      ) {
        await page.waitForTimeout(400)
        ;[before, drawn] = [drawn, await page.evaluate(() => window.drawn())]
      }
      await page.close()
      expect([valuesOf(drawn, values[0]), problems]).toEqual([values, []])
      expect(drawn.texts).toEqual(expect.arrayContaining(labels))
    },
  )
})
