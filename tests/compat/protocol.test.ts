// What the language's protocols promise, and 1.0.0 kept. The helpers of a newer engine are tried in tests/runtimes.
import * as P from 'pipefold'
import * as A from 'pipefold/async'
import { operatorRows } from '../contract/operatorRows.js'
import { INPUT, plain } from '../contract/row.js'
import { drain } from '../support/async.js'
import { expectTidy, tracked } from '../support/sources.js'
import { expectSame, thrownBy } from '../support/values.js'

const same = (x) => x
const iteratorPrototype = Object.getPrototypeOf(Object.getPrototypeOf([].values()))

describe.each(operatorRows)('the iterator of $name (row $#)', (entry) => {
  const open = () => plain(entry)(entry.from(INPUT))[Symbol.iterator]()

  test("inherits the language's helpers", () => {
    expect(Object.prototype.isPrototypeOf.call(iteratorPrototype, open())).toBe(true)
  })

  test('works when it is frozen', () => {
    const expected = entry.model(entry.from(INPUT))
    expectSame([...P.take(expected.length)(Object.freeze(open()))], expected)
  })
})

describe.each([
  ['collected', (source) => P.toArray()(source)],
  ['iterated', (source) => [...P.map(same)(source)]],
  ['behind a junction', (source) => [...P.chunk(1)(source)].flat()],
  ['as an inner iterable', (source) => [...P.flatten()([source])]],
  ['as a second source', (source) => [...P.zipWith(source, (_, value) => value)(P.repeat(0))]],
  ['shared', (source) => [...P.tee()(source)[0]]],
])('a source that is %s', (_, read) => {
  test('has its next looked up once', () => {
    const values = [1, 2, 3].values()
    const lookUp = jest.fn(() => () => values.next())
    const iterator = Object.defineProperty({}, 'next', { get: lookUp })
    expect(read({ [Symbol.iterator]: () => iterator })).toEqual([1, 2, 3])
    expect(lookUp).toHaveBeenCalledTimes(1)
  })

  test('is a TypeError if its next gives no object', () => {
    const results = [7, { done: true }]
    const source = { [Symbol.iterator]: () => ({ next: () => results.shift() }) }
    expect(thrownBy(() => read(source)).name).toBe('TypeError')
  })
})

describe.each([
  ['through', A.through()],
  ['mapAsync', A.mapAsync(same)],
  ['flatMapAsync', (source) => A.flatMapAsync(() => source)([0])],
  ['mergeAsync', A.mergeAsync()],
])('%s', (name, step) => {
  test('gives an iterator that works when it is frozen', async () => {
    expect(await drain(Object.freeze(step([1, 2])[Symbol.asyncIterator]()))).toEqual([1, 2])
  })

  test("closes its source when an error is thrown in, and passes on the caller's error", async () => {
    const [source, error] = [tracked([1, 2]), new Error('thrown in')]
    const iterator = (async function* () {
      yield* step(source)
    })()
    await iterator.next()
    await expect(iterator.throw(error)).rejects.toBe(error)
    expectTidy(source)
  })

  test("looks its source's next up once, and refuses a result that is no object", async () => {
    const results = [{ value: 1 }, 7, { done: true }]
    const lookUp = jest.fn(() => async () => results.shift())
    const source = {
      [Symbol.asyncIterator]: () => Object.defineProperty({}, 'next', { get: lookUp }),
    }
    await expect(drain(step(source))).rejects.toThrow(new RegExp(`^${name}: .* got 7`))
    expect(lookUp).toHaveBeenCalledTimes(1)
  })
})

test('a branch of tee passes on an error that is thrown in, and counts as closed', () => {
  const [source, error] = [
    tracked([1, 2], { closeError: new Error('from closing') }),
    new Error('thrown in'),
  ]
  const iterator = (function* () {
    yield* P.tee(1)(source)[0]
  })()
  iterator.next()
  expect(thrownBy(() => iterator.throw(error))).toBe(error)
  expectTidy(source)
})
