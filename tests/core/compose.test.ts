import * as P from 'pipefold'
import { expectTidy, naturals, tracked, upTo } from '../support/sources.js'

describe('pipe and flow', () => {
  test('apply from left to right', () => {
    expect(P.pipe(2)).toBe(2)
    expect(
      P.pipe(
        2,
        (n) => n + 1,
        (n) => n * 10,
      ),
    ).toBe(30)
    expect(P.flow((a, b) => a - b, String)(5, 3)).toBe('2')
  })

  test('name themselves when a step is no function', () => {
    expect(() => P.pipe([], P.take(1), undefined)).toThrow(
      'pipe: step 2 must be a function, got undefined',
    )
    expect(() => P.flow(P.first(), 3)).toThrow('flow: step 2 must be a function, got 3')
    expect(() => P.flow()).toThrow('flow: step 1 must be a function')
  })

  test('send each element through all steps before reading the next', () => {
    const log = []
    const noted = (label) => P.tap((n) => log.push(label + n))
    const result = P.pipe(
      [1, 2],
      noted('a'),
      P.flatMap((n) => [n, n]),
      noted('b'),
    )
    P.forEach((n) => log.push(`c${n}`))(result)
    for (const n of result) log.push(`c${n}`)
    expect(log.join('')).toBe('a1b1c1b1c1a2b2c2b2c2'.repeat(2))
  })

  test('a generator function is a step, and is closed', () => {
    function* doubled(source) {
      for (const n of source) yield n * 2
    }
    const source = tracked(naturals())
    expect(P.pipe(source, P.drop(1), doubled, P.take(2), P.toArray())).toEqual([2, 4])
    expectTidy(source)
    expect(P.teeing([P.flow(P.drop(1), doubled, P.toArray())])([1, 2])).toEqual([[4]])
  })

  test('a nested flow streams as a downstream, and goes on after its collector', () => {
    const firstPair = P.flow(
      P.flow(
        P.filter((n) => n % 2),
        P.chunk(2),
      ),
      P.flow(P.first(), P.map(String)),
      P.joining(),
    )
    expect(P.teeing([firstPair])(naturals())).toEqual(['13'])
  })

  test('an operator as a downstream gives a lazy result', () => {
    expect([...P.groupingBy(() => 0, P.flow(P.take(2)))([1, 2, 3]).get(0)]).toEqual([1, 2])
  })

  test("a group's second source is closed with the group, or when another group throws", () => {
    const other = tracked(upTo(9))
    const perGroup = P.flow(P.zip(other), P.counting())
    P.pipe(
      upTo(6),
      P.groupAdjacent((n) => n >> 1, perGroup),
      P.forEach(() => expect(other.log.closed).toBe(other.log.opened)),
    )
    expect(other.log).toMatchObject({ opened: 3, closed: 3 })
    expect(() => P.groupingBy((n) => n.length, perGroup)(['a', 'bb', null])).toThrow(TypeError)
    expect(other.log).toMatchObject({ opened: 5, closed: 5 })
  })
})

describe('the drivers', () => {
  test("honour an array's own iterator, holes and growth", () => {
    class Backwards extends Array {
      *[Symbol.iterator]() {
        for (let index = this.length; index--;) yield this[index]
      }
    }
    expect(P.toArray()(Backwards.of(1, 2))).toEqual([2, 1])
    expect(P.toArray()(Array(2))).toStrictEqual([undefined, undefined])
    const queue = [1]
    expect(
      P.pipe(
        queue,
        P.tap((n) => n < 3 && queue.push(n + 1)),
        P.toArray(),
      ),
    ).toEqual([1, 2, 3])
  })

  test('read strings and typed arrays', () => {
    expect(P.toArray()('a😀')).toEqual(['a', '😀'])
    expect(P.summing()(Float64Array.of(1, 2))).toBe(3)
  })

  test('report an error from closing, after closing the rest', () => {
    const closeError = new Error('from closing')
    for (const drive of [P.first(), ([head]) => head]) {
      const sources = [tracked([1, 2]), tracked([1, 2], { closeError }), tracked([1, 2])]
      expect(() => drive(P.zip(sources[1], sources[2])(sources[0]))).toThrow(closeError)
      sources.forEach(expectTidy)
    }
  })

  test('give key functions and adapters the value alone, and no this', () => {
    const seen = []
    function spy(...args) {
      seen.push([this, args.length])
      return [1]
    }
    const steps = [
      P.groupBy,
      P.countBy,
      P.groupingBy,
      P.partitioningBy,
      P.mapping,
      P.filtering,
      P.flatMapping,
      P.minBy,
      P.maxAllBy,
      P.toMap,
      P.sortBy,
      P.sortWhere,
      P.distinctBy,
      P.duplicatesBy,
      P.disjointBy,
      P.withGroup,
      P.groupAdjacent,
    ]
    for (const make of steps) Array.from(make(spy)([1]))
    expect(seen).toEqual(steps.map(() => [undefined, 1]))
  })
})

test('a plain function as a downstream gets no this', () => {
  function self() {
    return this
  }
  expect(P.teeing([self])([])).toEqual([undefined])
})

describe('custom steps', () => {
  test('an operator may emit and stop before the first read', () => {
    const source = tracked([1])
    const onlyHeader = P.operator((emit, stop) => (emit('header'), stop(), { step: emit }))
    expect([[...onlyHeader(source)], P.toArray()(onlyHeader(source))]).toEqual([
      ['header'],
      ['header'],
    ])
    expect(source.log.opened).toBe(0)
  })

  test('an operator is not flushed once its consumer has stopped', () => {
    const end = jest.fn()
    const result = P.operator((emit) => ({ step: emit, end }))([1, 2])
    const [head] = result
    expect([head, P.first()(result)]).toEqual([1, 1])
    expect(end).not.toHaveBeenCalled()
  })

  test('what an operator emitted before it threw arrives first', () => {
    const iterator = P.operator((emit) => ({ step: (n) => (emit(n), n.missing()) }))([1])[
      Symbol.iterator
    ]()
    expect(iterator.next().value).toBe(1)
    expect(() => iterator.next()).toThrow(TypeError)
  })

  test('mistakes are named', () => {
    expect(() => [...P.operator(() => {})([])]).toThrow(
      'operator: the step that start returns must be a function',
    )
    expect(() => P.collector({ init: () => 0, step() {} })([])).toThrow(
      /^collector: .*got 0 \(for a primitive use fold\)/,
    )
    expect(() => P.collector({ init: () => [] })).toThrow('collector: step must be a function')
  })

  test("a collector's step may return anything", () => {
    expect(P.collector({ init: () => [], step: (held, n) => held.push(n) })([1, 2])).toEqual([1, 2])
  })
})
