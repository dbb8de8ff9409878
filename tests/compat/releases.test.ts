// Checks the checkout against each recorded release. Their type tests run with tests/types.
import { mayWarn } from '../support/unexpectedWarnings.js'
import { readdirSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import fc from 'fast-check'
import * as P from 'pipefold'
import * as A from 'pipefold/async'
import * as F from 'pipefold/fp-ts'
import { collectorRows } from '../contract/collectorRows.js'
import { operatorRows } from '../contract/operatorRows.js'
import { programs, trace, WAYS } from '../contract/programs.js'
import { build, INPUT } from '../contract/row.js'
import { drain } from '../support/async.js'
import { asAsync, expectTidy, naturals, tracked } from '../support/sources.js'
import { expectEqual, expectSame } from '../support/values.js'

const current = { P, A, F }
const folder = join(__dirname, 'releases')
const isNewer = (a, b) => a.localeCompare(b, 'en', { numeric: true }) > 0

describe.each(readdirSync(folder))('release %s', (version) => {
  const release = createRequire(__filename)(join(folder, version, 'bundle.cjs'))
  const namesake = (library) => (f) =>
    f.name === 'foldMap'
      ? (monoid, each) => library.F.foldMap(monoid)(each)
      : (library.P[f.name] ?? library.F[f.name])
  const known = (rows) =>
    rows.filter(({ f, since = version }) => namesake(release)(f) && !isNewer(since, version))
  const anyProgram = programs(P, known(operatorRows), known(collectorRows))
  const run = (program, way, library, options) =>
    trace(program, (source, steps) => WAYS[way](library, source, steps), {
      pickFor: () => namesake(library),
      ...options,
    })

  test('every export is still there, and of the same kind', () => {
    for (const [entry, exports] of Object.entries(release)) {
      const kinds = (module) => Object.keys(exports).map((name) => [name, typeof module[name]])
      expect(kinds(current[entry])).toEqual(kinds(exports))
    }
  })

  test('collected, a pipeline gives the same result, calls, reads and closes, in the same order', () =>
    fc.assert(
      fc.asyncProperty(anyProgram, async (program) => {
        expectEqual(
          await run(program, 'collected', current),
          await run(program, 'collected', release),
        )
      }),
      { numRuns: 3000 },
    ))

  if (version === '1.0.0')
    test('a comparator with one parameter sorts as it did', () => {
      mayWarn(/has one parameter/)
      const rows = [1, 2, 3, 4].map((id) => ({ id, pinned: id % 2 === 0 }))
      for (const order of [(a) => (a.pinned ? -1 : 0), (a) => a.id * 0])
        expect([...P.sorted(order)(rows)]).toEqual([...release.P.sorted(order)(rows)])
    })

  // Where the release's other ways disagreed with its collected one, the collected one is right.
  test.each(['iterated', 'downstream', 'async'])('%s, it gives the same result', (way) =>
    fc.assert(
      fc.asyncProperty(anyProgram, async (program) => {
        const sound = { ...program, failAt: null }
        expectEqual(
          (await run(sound, way, current)).result,
          (await run(sound, way, release)).result,
        )
      }),
      { numRuns: 300 },
    ),
  )

  test.each(Object.keys(WAYS))('%s, steps of both builds mix, and read no more', (way) =>
    fc.assert(
      fc.asyncProperty(anyProgram, fc.nat(255), async (program, bits) => {
        const sound = { ...program, failAt: null }
        const libraryAt = (at) => ((bits >> at) & 1 ? release : current)
        const mixed = await run(sound, way, libraryAt(7), {
          pickFor: (at) => namesake(libraryAt(at)),
        })
        const pure = await run(sound, way, current)
        const reads = ({ events }) => events.filter((event) => /^\w+ source/.test(event))
        expectEqual([mixed.result, reads(mixed)], [pure.result, reads(pure)])
      }),
      { numRuns: 500 },
    ),
  )

  describe.each([
    ['its values in ours', release, current],
    ['our values in its', current, release],
  ])('%s', (_, inner, outer) => {
    test('each collector nests, rolls and shards', () => {
      for (const entry of known(collectorRows).filter(
        ({ name }) => !/partial|combining/.test(name),
      )) {
        const input = entry.from(INPUT)
        const { step } = build(entry, { pick: namesake(inner), wrapOther: (values) => values })
        const expected = entry.model(input)
        expectSame(outer.P.groupingBy(() => 0, step)(input).get(0), expected)
        expectSame([...outer.P.rolling(99, step)(input)].at(-1), expected)
        if (entry.combines === false) continue
        const states = [input.slice(0, 3), input.slice(3)].map(outer.P.partial(step))
        expectSame(outer.P.combining(step)(structuredClone(states)), expected)
      }
    })

    test('a flow streams as a downstream, and closes its second source', () => {
      const other = tracked(naturals())
      const pair = inner.P.flow(inner.P.memoize(), inner.P.zip(other), inner.P.nth(1))
      expect(outer.P.teeing([pair])(inner.P.range(Infinity))).toEqual([[1, 1]])
      expectTidy(other)
    })

    test('memoize shares one pass in through, and async results chain', async () => {
      const source = tracked([1, 2])
      const shared = outer.A.through(inner.P.memoize())(inner.A.mapAsync(String)(asAsync(source)))
      expect([await drain(shared), await drain(shared)].join()).toBe('1,2,1,2')
      expect(source.log.opened).toBe(1)
    })

    test('a Map with content keys can be filled further', () => {
      const counts = () => inner.P.countBy((key) => key)([[1]])
      const add = (a, b) => a + b
      const more = outer.P.toMap((n) => [n], Number, add, counts)([1, 2])
      expect([more.get([1]), more.get([2]), more.size]).toEqual([2, 2, 2])
    })
  })
})
