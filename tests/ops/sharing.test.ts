import * as P from 'pipefold'
import { expectTidy, naturals, tracked } from '../support/sources.js'

const error = new Error('from the source')

describe('memoize', () => {
  test('computes each element once, and a break leaves the source to the next reader', () => {
    const source = tracked(naturals())
    const numbers = P.memoize()(source)
    expect([2, 1, 4].map((count) => [...P.take(count)(numbers)])).toEqual([
      [0, 1],
      [0],
      [0, 1, 2, 3],
    ])
    expect(source.log).toMatchObject({ opened: 1, reads: 4, closed: 0 })
  })

  test('fails at the same place for every reader', () => {
    const numbers = P.memoize()(tracked([1, 2], { failAt: 1, error }))
    for (let reader = 0; reader < 2; reader++) {
      expect(() => [...numbers]).toThrow(error)
      expect(P.first()(numbers)).toBe(1)
    }
  })
})

describe('tee', () => {
  test('reads once, and only for the branch in front', () => {
    const source = tracked([1, undefined, 3])
    const [a, b, c] = P.tee(3)(source)
    expect(source.log.opened).toBe(0)
    expect([a.next().value, b.next().value, source.log.reads]).toEqual([1, 1, 1])
    expect([[...a], [...b], [...c], [...c]]).toEqual([
      [undefined, 3],
      [undefined, 3],
      [1, undefined, 3],
      [],
    ])
    expectTidy(source)
  })

  test('closes the source with the last branch, even one that was never read', () => {
    const source = tracked(naturals())
    const [a, b] = P.tee()(source)
    expect(P.nth(1)(a)).toBe(1)
    a.return()
    expect(source.log.closed).toBe(0)
    b.return()
    expect([a.next().done, b.next().done, source.log.closed]).toEqual([true, true, 1])
  })

  test('gives each branch the elements before an error, and then the error', () => {
    const source = tracked([1, 2], { failAt: 1, error })
    for (const branch of P.tee()(source)) {
      expect(branch.next().value).toBe(1)
      expect(() => branch.next()).toThrow(error)
      expect(branch.next().done).toBe(true)
    }
    expectTidy(source)
  })

  test('checks its arguments', () => {
    expect(P.tee(0)([1])).toEqual([])
    expect(() => P.tee(Infinity)).toThrow('tee: count')
    expect(() => P.tee()(null)).toThrow('tee: source')
  })
})
