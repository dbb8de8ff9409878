import { inspect } from 'node:util'
import { replaceEqualDeep } from '@tanstack/query-core'
import * as O from 'fp-ts/Option'
import * as P from 'pipefold'
import * as A from 'pipefold/async'
import * as F from 'pipefold/fp-ts'
import { isReactive, reactive } from 'vue'
import { operatorRows } from '../contract/operatorRows.js'
import { plain } from '../contract/row.js'
import { expectTidy, tracked } from '../support/sources.js'

const same = (x) => x
const LAZY = [
  ...operatorRows.map((entry) => [entry.name, plain(entry)]),
  ...Object.entries({
    range: () => P.range(3),
    iterate: (rows) => P.iterate(rows, same),
    generate: (rows) => P.generate(() => rows),
    repeat: (rows) => P.repeat(rows),
    recurrence: (rows) => P.recurrence(rows, same),
    tee: (rows) => P.tee()(rows)[0],
    'a second source': (rows) => P.concat(rows)([]),
    unfold: (rows) => F.unfold(rows, () => O.none),
    alt: (rows) => F.Alternative.alt(rows, () => rows),
    through: A.through(P.memoize()),
    mapAsync: A.mapAsync(same),
    filterAsync: A.filterAsync(same),
    flatMapAsync: A.flatMapAsync(same),
    mergeAsync: A.mergeAsync(),
  }),
]

describe.each(LAZY)('the result of %s', (_, make) => {
  const rows = [{ password: 'secret' }]

  test('shows nothing of its source, and says what it is', () => {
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

  test('is left whole by stores', () => {
    const [before, after] = [make([0]), make(rows)]
    expect(replaceEqualDeep({ data: before }, { data: after }).data).toBe(after)
    expect(isReactive(reactive({ after }).after)).toBe(false)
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
