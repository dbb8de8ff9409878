import { horizontalAxis } from '../playground/charts/numbers.js'

const SIZES = [
  1e-280,
  1e-12,
  0.0001,
  0.1 + 0.2,
  0.3,
  1,
  7,
  9999.5,
  12_500,
  1e9,
  1e9 + 1,
  2 ** 53 - 1,
  2 ** 53,
  1e21,
  1e280,
]
const VALUES = [0, ...SIZES, ...SIZES.map((size) => -size)]

test.each([40, 250, 600])(
  'in %i pixels, an axis holds any two values, and has labels that differ',
  (pixels) => {
    for (const a of VALUES)
      for (const b of VALUES) {
        const { domain, ticks, tickFormat } = horizontalAxis([a, b], pixels).scale
        const [low, high] = domain
        const holds = (value) =>
          low - Math.abs(low) * 1e-13 <= value && value <= high + Math.abs(high) * 1e-13
        const labels = new Set(ticks.map(tickFormat))
        expect([a, b, low < high, holds(a), holds(b), labels.size > 1, labels.size]).toEqual([
          a,
          b,
          true,
          true,
          true,
          true,
          ticks.length,
        ])
      }
  },
)
