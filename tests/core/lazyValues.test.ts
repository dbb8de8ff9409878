import { mayWarn } from '../support/unexpectedWarnings.js'
import { inspect } from 'node:util'
import * as P from 'pipefold'
import { LAZY } from '../support/lazyValues.js'
import { expectTidy, tracked } from '../support/sources.js'

const same = (x) => x

describe.each(LAZY)('the result of %s', (_, make) => {
  const rows = [{ password: 'secret' }]

  test('shows nothing of its source, and says what it is', () => {
    mayWarn(/a lazy value turns into/)
    const lazy = make(rows)
    expect([JSON.stringify(lazy), JSON.stringify({ ...lazy })]).toEqual(['{}', '{}'])
    expect(inspect(lazy)).toContain('pipefold lazy iterable')
    expect(inspect(lazy, { depth: null, showHidden: true })).not.toContain('secret')
  })

  test('has an iterator that shows nothing either', () => {
    const lazy = make(rows)
    const iterator = (lazy[Symbol.iterator] ?? lazy[Symbol.asyncIterator]).call(lazy)
    expect(inspect(iterator, { depth: null }) + JSON.stringify(iterator)).not.toContain('secret')
  })
})

describe('the iterator, like a generator', () => {
  test('closes the source when an error is thrown into it', () => {
    const source = tracked([1, 2])
    const iterator = (function* () {
      yield* P.map(same)(source)
    })()
    iterator.next()
    expect(() => iterator.throw(new Error('thrown in'))).toThrow('thrown in')
    expectTidy(source)
  })

  test('refuses to be read from its own callback', () => {
    const iterator = P.map(() => iterator.next())([1])[Symbol.iterator]()
    expect(() => iterator.next()).toThrow('already running')
    expect(iterator.next().done).toBe(true)
  })
})
