import * as P from 'pipefold'
import { naturals, tracked, upTo } from '../support/sources.js'

const same = (x) => x

test('a group or branch that is done gets no more elements, and cuts no other short', () => {
  const wrappers = [
    (step) => P.groupingBy(() => 0, step),
    (step) => P.teeing([step, P.counting()]),
    (step) => P.partitioningBy(() => true, step),
    (step) => P.maxAllBy(() => 0, step),
    (step) =>
      P.flow(
        P.withGroup(() => 0, step),
        P.toArray(),
      ),
    (step) =>
      P.flow(
        P.groupRuns(() => true, step),
        P.toArray(),
      ),
  ]
  for (const wrap of wrappers) {
    const f = jest.fn(same)
    const source = tracked(upTo(5))
    wrap(P.mapping(f, P.first()))(source)
    expect([f.mock.calls.length, source.log.reads]).toEqual([1, 5])
  }
})

test('flatMapping and intersecting stop inside an endless iterable', () => {
  expect(P.flatMapping(naturals, P.nth(3))(naturals())).toBe(3)
  expect(P.intersecting()([[4, 2], naturals()])).toEqual(new Set([4, 2]))
})

test('teeing keeps symbol keys', () => {
  const key = Symbol('key')
  expect(P.teeing({ [key]: P.counting() })([1])[key]).toBe(1)
})

test('orElse and required replace only undefined', () => {
  for (const value of [null, NaN, 0, '', false])
    expect(P.teeing([P.orElse(P.first(), 'none'), P.required(P.first())])([value])).toEqual([
      value,
      value,
    ])
  expect(P.orElse(P.first(), String)([undefined])).toBe(String)
  expect(() => P.required(P.maxOf())([null])).toThrow(RangeError)
  expect(() => P.required(P.first())([])).toThrow(/^required: .*use orElse/)
  expect(() => P.orElse(P.first())).toThrow('orElse: a fallback must be given')
})

test.each([
  ['firstOf', undefined],
  ['lastOf', null],
])('%s calls f once, even on a missing element, and not at all without one', (name, element) => {
  const f = jest.fn(() => 'called')
  expect([P[name](f)([]), P[name](f)([undefined, 1, null])]).toEqual([undefined, 'called'])
  expect(f.mock.calls).toEqual([[element]])
})
