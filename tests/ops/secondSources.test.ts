import * as P from 'pipefold'
import { naturals, upTo } from '../support/sources.js'
import { expectSame } from '../support/values.js'

const same = (x) => x
function both(result) {
  const pushed = P.toArray()(result)
  expectSame([...result], pushed)
  return pushed
}

test('endless inner and second sources work', () => {
  const endless = P.range(Infinity)
  const firstThree = (step) => both(P.pipe([0], step, P.take(3)))
  expect(firstThree(P.flatMap(() => endless))).toEqual([0, 1, 2])
  expect(firstThree(P.union(endless))).toEqual([0, 1, 2])
  expect(firstThree(P.mergeSorted([endless]))).toEqual([0, 0, 1])
  expect(firstThree(P.product(endless))).toEqual([
    [0, 0],
    [0, 1],
    [0, 2],
  ])
  expect(firstThree(P.zipLongest(endless))).toEqual([
    [0, 0],
    [undefined, 1],
    [undefined, 2],
  ])
})

test('an empty other side ends a join with an endless source', () => {
  for (const join of [P.innerJoin, P.semiJoin])
    expect([...join([], same, same)(naturals())]).toEqual([])
})

test('joins and set operations call each key once an element', () => {
  const keyed = (make) => (other, key) => make(other, key, key)
  for (const make of [
    P.union,
    P.except,
    ...[P.innerJoin, P.leftJoin, P.fullJoin, P.semiJoin, P.antiJoin].map(keyed),
  ]) {
    const key = jest.fn(same)
    P.counting()(make(upTo(100), key)(upTo(300)))
    expect(key).toHaveBeenCalledTimes(400)
  }
})

test('a second source is not opened once the consumer has stopped, in a pipe or in a flow', () => {
  const others = { [Symbol.iterator]: jest.fn(() => [9].values()) }
  const steps = [P.mergeSorted([[0]]), P.prepend([], [5], others), P.first()]
  expect([P.pipe([1], ...steps), ...P.teeing([P.flow(...steps)])([1])]).toEqual([5, 5])
  expect(others[Symbol.iterator]).not.toHaveBeenCalled()
})
