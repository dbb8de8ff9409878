import * as P from 'pipefold'

test.each([
  ['sortByKey', 0],
  ['sortByValue', 1],
])('%s keeps missing values last, and wants pairs', (name, part) => {
  const pairs = [null, 1, NaN, 2].map((x) => [x, x])
  expect([...P[name]('desc')(pairs)].map((pair) => pair[part])).toEqual([2, 1, null, NaN])
  expect(() => [...P[name]()(['ab'])]).toThrow(`${name}: element must be a [key, value] pair`)
  expect(() => P[name]('down')).toThrow(RangeError)
})
