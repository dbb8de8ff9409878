import fc from 'fast-check'
import * as P from 'pipefold'

const MAX = Number.MAX_VALUE
const ways = (step, values) => [
  step(values),
  P.combining(step)(values.map((value) => P.partial(step)([value]))),
  P.last()(P.rolling(values.length, step)(values)),
]

test.each([
  [[3e307, -MAX, MAX, -3e307], 0, 0],
  [[1e308, 1e308], Infinity, 1e308],
  [[MAX, MAX, -MAX], Infinity, MAX / 3],
  [[-MAX, -MAX, -MAX, -MAX], -Infinity, -MAX],
  [[1e308, 1e308, -1e308, -1e308, 5], Infinity, 1],
  [[MAX, MAX, -Infinity], NaN, -Infinity],
  [[Infinity, 1, -Infinity], NaN, NaN],
  [[MAX, MAX, NaN], NaN, NaN],
])('%p has the sum %p and the mean %p', (values, sum, mean) => {
  expect(ways(P.summing(), values)).toEqual([sum, sum, sum])
  expect(ways(P.averaging(), values)).toEqual([mean, mean, mean])
  expect(P.summarizing()(values)).toMatchObject({ sum, mean })
})

test('a mean of huge numbers is the exact one, rounded', () => {
  const huge = fc.integer({ min: -(2 ** 24) + 1, max: 2 ** 24 - 1 })
  fc.assert(
    fc.property(fc.array(huge, { minLength: 1 }), (units) => {
      const exact = units.reduce((a, b) => a + b, 0)
      expect(P.averaging((unit) => unit * 2 ** 1000)(units)).toBe(
        (exact / units.length) * 2 ** 1000,
      )
    }),
    { numRuns: 300 },
  )
})
