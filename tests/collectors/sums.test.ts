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

describe('a total that is only a rounding error counts as 0', () => {
  const meanWeightedBy = P.weightedAveraging(
    () => 2,
    (weight) => weight,
  )

  test('for any balanced ledger', () => {
    const cents = fc.array(fc.integer({ min: -1e9, max: 1e9 }), { minLength: 1 })
    fc.assert(
      fc.property(cents, (entries) => {
        const ledger = [...entries, -P.summing()(entries)].map((each) => each / 100)
        expect([...P.shareOf()(ledger)]).toEqual(ledger.map(() => undefined))
        expect(ways(meanWeightedBy, ledger)).toEqual([undefined, undefined, undefined])
      }),
      { examples: [[[1999, 501]]] },
    )
  })

  test.each([
    [[1e-300, 3e-300], 0.25],
    [[1e15, -1e15, 1], 1e15],
    [[MAX, -MAX, MAX], 1],
    [[1, Infinity], 0],
  ])('but not that of %p', (values, share) => {
    expect(P.first()(P.shareOf()(values))).toBe(share)
    expect(meanWeightedBy(values)).not.toBe(undefined)
  })
})

test.each([[[]], [[null]], [[-0]], [[-0, -0]], [[1, -1]]])(
  'the sum of %p is 0, and not -0',
  (numbers) => {
    expect(P.summing()(numbers)).toBe(0)
    expect(P.summarizing()(numbers).sum).toBe(0)
    expect(P.combining(P.summing())([P.partial(P.summing())(numbers)])).toBe(0)
  },
)
