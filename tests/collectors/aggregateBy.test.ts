import * as P from 'pipefold'

const same = (x) => x
const count = P.counting()

test('aggregateBy puts each value under its name, numeric names too, and refuses a name in both', () => {
  expect(P.aggregateBy({ b: same, 2: String }, { a: count, 1: P.summing() })([7])).toEqual([
    { b: 7, 2: '7', a: 1, 1: 7 },
  ])
  expect(P.aggregateBy({}, { n: count })([7, 8])).toEqual([{ n: 2 }])
  expect(() => P.aggregateBy({ n: same }, { n: count })).toThrow(
    'aggregateBy: a name must not be both a key and an aggregate, got "n"',
  )
})

describe('aggregateBy, with a Map for each key', () => {
  const byParts = P.aggregateBy({ a: ([a]) => a, b: ([, b]) => b }, { n: P.counting() })

  test('gives each row the keys of its own first element', () => {
    const days = [new Date(0), new Date(0), new Date(0)]
    const rows = byParts([
      ['x', days[0]],
      ['y', days[1]],
      ['y', days[2]],
    ])
    expect(rows.map(({ b, n }) => [days.indexOf(b), n])).toEqual([
      [0, 1],
      [1, 2],
    ])
  })

  test('takes -0 for 0, and shows it as a Map would', () => {
    expect(P.aggregateBy({ a: (n) => n }, { n: P.counting() })([-0, 0])).toEqual([{ a: 0, n: 2 }])
    expect(
      byParts([
        [-0, 1],
        [0, 1],
      ]),
    ).toEqual([{ a: 0, b: 1, n: 2 }])
  })
})

describe('aggregateBy with a list of names', () => {
  const rows = [{ a: 1, at: new Date(0) }, { a: 1, at: new Date(0) }, { at: new Date(1) }]
  const counts = { n: count }

  test('groups as the record of functions does', () => {
    const expected = P.aggregateBy({ a: (x) => x.a, at: (x) => x.at }, counts)(rows)
    for (const names of [
      ['a', 'at'],
      ['a', 'at', 'a'],
    ])
      expect(P.aggregateBy(names, counts)(rows)).toStrictEqual(expected)
    expect(P.aggregateBy([], counts)(rows)).toEqual([{ n: 3 }])
    expect(P.aggregateBy([1], counts)([['x', 'y']])).toEqual([{ 1: 'y', n: 1 }])
    expect(JSON.stringify(P.aggregateBy(['__proto__'], {})([JSON.parse('{"__proto__":1}')]))).toBe(
      '[{"__proto__":1}]',
    )
  })

  test('reads the list once, at the call', () => {
    const names = ['a']
    const step = P.aggregateBy(names, {})
    names.push('at')
    expect(step(rows)).toStrictEqual([{ a: 1 }, { a: undefined }])
  })

  test.each([
    ['the data must come last', () => P.aggregateBy(rows, counts)],
    ['the data must come last', () => P.aggregateBy(['x', 'y'], { same }, counts)],
    ['the data must come last', () => P.aggregateBy([], { same }, counts)],
    [
      'a list of keys must hold property names, got a function',
      () => P.aggregateBy([same], counts),
    ],
    [
      'a list of keys must hold property names, got undefined',
      () => P.aggregateBy(['a', undefined], counts),
    ],
    ['a name must not be both', () => P.aggregateBy(['n'], counts)],
    ['an element must have properties, got null', () => P.aggregateBy(['a'], counts)([null])],
  ])('says that %s', (message, run) => expect(run).toThrow(`aggregateBy: ${message}`))
})

test('aggregateBy shows a key of -0 as 0, beside other keys too', () => {
  expect(P.aggregateBy(['a', 'b'], {})([{ a: -0, b: -0 }])).toEqual([{ a: 0, b: 0 }])
})
