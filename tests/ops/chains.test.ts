import fc from 'fast-check'
import * as P from 'pipefold'
import { expectTidy, tracked } from '../support/sources.js'
import { expectSame } from '../support/values.js'
import { operatorRows } from '../contract/operatorRows.js'
import { plain } from '../contract/row.js'

const same = (x) => x
function both(result) {
  const pushed = P.toArray()(result)
  expectSame([...result], pushed)
  return pushed
}

test('any chain of operators equals the chain of their models', () => {
  const probe = [3, 1]
  const givesIntegers = ({ model, from, endless }) =>
    !endless && from(probe) === probe && model([3, 1, 4, 1, 5, 9]).every(Number.isInteger)
  const chains = fc.array(fc.constantFrom(...operatorRows.filter(givesIntegers)), {
    minLength: 1,
    maxLength: 5,
  })
  fc.assert(
    fc.property(chains, fc.array(fc.nat(11)), fc.nat(12), (rows, xs, count) => {
      const step = P.flow(...rows.map(plain), P.take(count))
      const expected = rows.reduce((values, { model }) => model(values), xs).slice(0, count)
      expect(both(step(xs))).toEqual(expected)
      expect(P.teeing([P.flow(step, P.toArray())])(xs)).toEqual([expected])
    }),
    { numRuns: 500 },
  )
})

test.each([
  ['flatMap', P.flatMap(same), [[0, 0], [0], [0]], 6],
  ['sorted', P.sorted(), [2, 1, 0], 3],
  ['concat', P.concat([9]), [0, 1, 2], 4],
  ['cycle', P.flow(P.cycle(), P.take(7)), [0, 1, 2], 7],
])('a stop before %s still stops, and that step still finishes', (_, step, [a, b, c], length) => {
  const source = tracked([a, b, Array.isArray(c) ? [0, 0, 0] : c, 'unread'])
  expect(P.pipe(source, P.take(3), step, P.counting())).toBe(length)
  expect(source.log.reads).toBe(3)
  expectTidy(source)
})

test('an inner take does not stop the outer source', () => {
  expect(both(P.flatMap((n) => P.take(n)(P.range(Infinity)))([1, 0, 2]))).toEqual([0, 0, 1])
})

test('undefined is an element like any other', () => {
  const input = [undefined, undefined]
  const lengths = [
    P.distinctUntilChanged(),
    P.pairwise(),
    P.groupAdjacent(same),
    P.groupRuns(() => true),
    P.collapse(() => true, same),
    P.takeLast(1),
    P.dropLast(1),
    P.zip([undefined]),
  ]
  expect(lengths.map((step) => both(step(input)).length)).toEqual(lengths.map(() => 1))
  expect(both(P.memoize()(input))).toStrictEqual(input)
})
