import * as P from 'pipefold'

const same = (x) => x
const minus = (a, b) => a - b

test("an entry of toMap's factory is the first to be merged, however it is run", () => {
  const step = P.toMap(
    () => 'k',
    same,
    minus,
    () => new Map([['k', 10]]),
  )
  const results = [
    step([1, 2]),
    P.groupingBy(() => 0, step)([1, 2]).get(0),
    P.maxAllBy(() => 0, step)([1, 2]),
    P.last()(P.rolling(2, step)([5, 1, 2])),
    P.combining(step)([P.partial(step)([1, 2])]),
  ]
  expect(results.map((map) => map.get('k'))).toEqual([7, 7, 7, 7, 7])
})
