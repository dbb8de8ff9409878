// A property name means exactly the callback that reads it.
import fc from 'fast-check'
import * as P from 'pipefold'
import { isWhole, selected } from '../support/only.js'
import { collectorRows } from './collectorRows.js'
import { NAMED, namedRows } from './names.js'
import { operatorRows } from './operatorRows.js'
import { show } from './programs.js'
import { plain } from './row.js'

const operators = namedRows(operatorRows).map((entry) => ({ ...entry, read: (lazy) => [...lazy] }))
const rows = selected([...operators, ...namedRows(collectorRows)])

test('every function that takes a name has a row', () => {
  const tested = new Set(rows.map(({ name }) => name))
  expect(Object.keys(NAMED).filter((name) => isWhole && !tested.has(name))).toEqual([])
})

for (const [at, entry] of rows.entries())
  test(`${entry.name} gives the same for a name as for its callback (case ${at})`, () => {
    const { from, model, read = (result) => result } = entry
    fc.assert(
      fc.property(fc.array(fc.nat(11)), (xs) => {
        expect(show(read(plain(entry)(from(xs))))).toBe(show(model(from(xs))))
      }),
      { numRuns: 15 },
    )
  })

const people = [
  { name: 'é', age: 3, desc: 'b', 'a.b': 1, a: { b: 2 } },
  { name: 'z', age: 1, desc: 'a', 'a.b': 5, a: { b: 2 } },
]
const namesOf = (step) => Array.from(step(people), ({ name }) => name).join('')

test('a name is a sort key in every form', () => {
  const { compare } = new Intl.Collator('en')
  const steps = [
    P.sortBy('name'),
    P.sortBy(['name', 'desc']),
    P.sortBy(['name', compare]),
    P.sorted(P.comparing('age')),
    P.sorted(P.comparing('name', compare)),
    P.sortBy('desc'),
    P.sortBy(() => 0, ['desc', 'asc']),
  ]
  expect(steps.map(namesOf)).toEqual(['zé', 'éz', 'éz', 'zé', 'éz', 'zé', 'zé'])
})

test('a dot is part of the name, and inherited properties count', () => {
  expect(P.summing('a.b')(people)).toBe(6)
  expect(P.countBy('length')(['ab', 'cd', ''])).toEqual(
    new Map([
      [2, 2],
      [0, 1],
    ]),
  )
  expect(P.summing('size')([new Set([1, 2])])).toBe(2)
  expect(P.summing('')([{ '': 4 }])).toBe(4)
})

test('a list of names can be mapped to steps', () => {
  expect(['age', 'a.b'].map(P.summing).map((step) => step(people))).toEqual([4, 6])
})

test.each([
  [() => P.sortBy('age', 'desc'), "write [key, 'desc']"],
  [() => P.sortBy((r) => r.age, 'DESC'), "write [key, 'desc']"],
  [() => P.sortBy('age', 'ascending'), "write [key, 'desc']"],
  [() => P.sortBy(['name', 'age']), 'write sortBy(keyA, keyB)'],
  [() => P.sortBy(['age']), 'write sortBy(keyA, keyB)'],
  [() => P.sortBy(['age', 'DESC']), '"asc", "desc" or a comparator'],
  [() => P.rankOf('age', 'desc'), 'options'],
  [() => P.max('age'), 'maxBy'],
  [() => P.topK(1, 'age'), 'topKBy'],
  [() => P.sorted('name'), 'sortBy'],
  [() => P.groupBy('name', 'age'), 'takes no argument 2'],
  [() => P.maxBy('age', 'desc'), 'takes no argument 2'],
  [() => P.topKBy(1, 'age', 'asc'), 'takes no argument 3'],
  [() => P.except([], 'name', 'age'), 'takes no argument 3'],
  [() => P.leftJoin([], 'name'), 'otherKey must be a function or a property name'],
  [() => P.summing(0), 'f must be a function or a property name'],
  [() => P.filter('age'), 'must be a function'],
  [() => P.mapping('age', P.toArray()), 'must be a function'],
  [() => P.aggregateBy({ key: 'age' }, {}), 'must be a function'],
  [() => P.derive({ copy: 'age' }), 'must be a function'],
])('%p stays a TypeError', (mistake, cure) => {
  expect(mistake).toThrow(TypeError)
  expect(mistake).toThrow(cure)
})
