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

describe.each([
  ['toMap', P.toMap(() => 'k', same, minus), (map) => map.get('k')],
  ['toObject', P.toObject(() => 'k', same, minus), ({ k }) => k],
])('a window does not take the merge of %s for associative', (_, step, read) => {
  const result = P.collectingAndThen(step, read)

  test.each([
    ['alone', result],
    ['in teeing', P.flow(P.teeing([result, P.counting()]), P.first())],
    [
      'in groupingBy',
      P.flow(
        P.groupingBy(() => 0, result),
        (groups) => groups.get(0),
      ),
    ],
    ['in maxAllBy', P.maxAllBy(() => 0, P.mapping(same, result))],
  ])('%s', (_, nested) => {
    for (const roll of [P.rolling(4, nested), P.rollingBy(same, 4, nested)])
      expect([...roll(P.range(1, 7))]).toEqual([1, -1, -4, -8, -10, -12])
  })
})
