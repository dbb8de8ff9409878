import * as P from 'pipefold'

const none = undefined

test.each([
  [
    [5, 7, null, 4, undefined, 1],
    [none, 2, none, none, none, none],
    [none, 0.4, none, none, none, none],
  ],
  [
    [-100, -50, 0, 0, 3],
    [none, 50, 50, 0, 3],
    [none, 0.5, 1, none, none],
  ],
  [
    [-2, -2, NaN, 1],
    [none, 0, NaN, NaN],
    [none, 0, NaN, NaN],
  ],
])('the change and the growth of %j', (numbers, changes, growths) => {
  expect([...P.changeOf()(numbers)]).toStrictEqual(changes)
  expect([...P.growthOf()(numbers)]).toStrictEqual(growths)
})

test('a missing number keeps its place', () => {
  expect([...P.changeOf(undefined, 2)([1, null, 4])]).toStrictEqual([none, none, 3])
})

test('nothing is infinitely far back', () => {
  expect([...P.growthOf(undefined, Infinity)([1, 2])]).toStrictEqual([none, none])
})

test.each(['changeOf', 'growthOf'])('%s takes only numbers', (name) => {
  expect(() => [...P[name]('n')([{ n: '12' }])]).toThrow(new RegExp(`^${name}: .*got "12"`))
  expect(() => P[name]('n', 'm')).toThrow(`${name}: n must be a non-negative integer`)
})

test('each group has its own changes', () => {
  const rows = ['a1', 'b5', 'a4', 'b3'].map(([shop, n]) => ({ shop, n: +n }))
  const derived = P.derive({ change: P.changeOf('n') }, { by: 'shop' })(rows)
  expect([...derived].map((row) => row.change)).toStrictEqual([none, none, 3, -2])
})
