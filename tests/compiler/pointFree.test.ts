// Which flows and stored steps are compiled. That they then agree is for equivalence.test.ts.
import * as P from 'pipefold'
import { show } from '../contract/programs.js'
import { testCases, using } from './cases.js'
import { compileAll, evaluate } from './harness.js'

const FP = `import * as fp from 'fp-ts/function'
import * as O from 'fp-ts/Option'
import { collect } from 'pipefold/async'
import { compact, head } from 'pipefold/fp-ts'`
const DOUBLE = 'map((n) => n * 2)'
const file = (declarations, result) =>
  using(`${FP}\n${declarations}\nexport default () => ${result}`)

/** The calls of pipefold's functions that remain in the user's part of the code. */
const remainsIn = (code) =>
  [
    ...code
      .split(/^function (?:pipe|flow|stored)_/m)[0]
      .matchAll(
        /(?<![.\w])(flow|pipe|map|take|toArray|summing|variance|counting|groupBy|running|through|head)\(/g,
      ),
  ]
    .map(([, name]) => name)
    .join(' ')

describe('it compiles whole', () => {
  testCases(
    [
      ['an exported flow', file(`export const all = flow(${DOUBLE}, toArray())`, 'all([1])')],
      [
        'one that starts with a collector',
        file('export const all = flow(groupBy(String), toArray())', 'all([1])'),
      ],
      [
        'one that starts with a function of several arguments',
        file(`export const all = flow((a, b) => [a, b], ${DOUBLE}, summing())`, 'all(1, 2)'),
      ],
      [
        "fp-ts's flow, with its this",
        file(
          `const box = { n: [4], all: fp.flow(function () { return this.n }, ${DOUBLE}, head(), O.toUndefined) }`,
          'box.all()',
        ),
      ],
      ['a flow that is called at once', file('', `flow(${DOUBLE}, summing())([1, 2])`)],
      [
        'a flow that stops an endless source',
        file(
          `export const two = flow(${DOUBLE}, take(2), toArray())`,
          'collect(two)(range(Infinity))',
        ),
      ],
      ['a flow in collect', file('', `collect(flow(${DOUBLE}, first()))(range(1, Infinity))`)],
      [
        'a collector as a callback',
        file(
          'const total = summing()',
          'pipe([[1, 2]], map(total), map((n) => [n]), map(counting()), toArray())',
        ),
      ],
      [
        "a collector in fp-ts's map",
        file('', 'fp.pipe([O.some([1, 2])], compact(), head(), O.map(summing()))'),
      ],
      [
        'a function as a downstream',
        file(
          'function size(all) { return all.length }',
          'pipe([1], teeing([size, (all) => all, Array.from]))',
        ),
      ],
      [
        'a stored step, used twice',
        file(
          `const twice = ${DOUBLE}`,
          'pipe([1], twice, twice, teeing({ a: flow(twice, summing()) }))',
        ),
      ],
      [
        'stored steps in stored steps',
        file(
          `const a = ${DOUBLE}, b = flow(a, take(1)), c = flow(b, a, summing()), d = groupingBy(Boolean, c)`,
          '[d([1, 2]), c([3])]',
        ),
      ],
      [
        'a stored step in shorthand',
        file('const total = summing()', 'pipe([1], teeing({ total }))'),
      ],
      [
        'a stored step that is declared later',
        using(`export default () => pipe([1], twice, toArray())\nconst twice = ${DOUBLE}`),
      ],
      [
        'a stored step whose name is also a parameter and a member',
        file(
          'const total = summing()\nconst other = (total) => ({ total: total.total })',
          '[pipe([1], total), other({ total: 2 })]',
        ),
      ],
      [
        'a stored step whose arguments are evaluated once',
        file(
          'let calls = 0\nconst few = take(++calls)',
          '[pipe([1, 2], few, toArray()), pipe([3, 4], few, toArray()), calls]',
        ),
      ],
      [
        'keys that are read once',
        file(
          'const zeros = groupingOver([1, 2].values(), Number, counting())',
          '[zeros([1]), zeros([2])]',
        ),
      ],
      [
        'an exported flow inside another',
        file(`export const total = flow(${DOUBLE}, summing())`, 'pipe([1], take(1), total)'),
      ],
      [
        'an exported collector',
        file('export const total = teeing({ n: counting() })', 'pipe([1], take(1), total)'),
      ],
      [
        'one that is exported by name',
        file('const total = summing()\nexport { total }', 'total([1])'),
      ],
      [
        'an exported record of collectors',
        file('export const all = { n: counting() }', 'all.n([1])'),
      ],
      [
        'steps stored in a function, one of which hides another',
        file(
          `function f(n) { const a = take(n), b = flow(a, later); { const a = summing(); return pipe([1, 2], b, a) } }
          const a = counting(), later = ${DOUBLE}`,
          '[f(1), f(2), a([1])]',
        ),
      ],
      [
        'a parameter that hides a step stored in a function',
        file(
          'function f() { const a = take(1); return [pipe([1, 2], a, toArray()), ((a) => pipe([1, 2], a, toArray()))(Array.from)] }',
          'f()',
        ),
      ],
      [
        'types around a stored step (.ts)',
        file(`const twice: any = ${DOUBLE} as unknown`, 'pipe([1], twice!, toArray())'),
      ],
    ],
    ({ code, pipes }, outcome) => {
      expect(outcome).not.toMatch(/Error/)
      expect([
        remainsIn(code),
        pipes.filter(({ compiled, left }) => !compiled || left.length),
      ]).toEqual(['', []])
    },
  )
})

describe('a flow stays a collector', () => {
  const FLOWS = "import * as RA from 'fp-ts/ReadonlyArray'"
  testCases(
    [
      [
        "as data for one of fp-ts's functions",
        file(
          FLOWS,
          'RA.flatMap([flow(counting(), String)], (step) => [partial(step)([1])]).length',
        ),
      ],
    ],
    (_, outcome) => expect(outcome).toBe('"1"'),
  )
})

describe('a compiled flow in running sees each element once', () => {
  testCases(
    [
      [
        'before topKBy',
        file(
          'let calls = 0\nconst top = flow(filter(() => ++calls), topKBy(3, (n) => n))',
          '[pipe(range(2000), running(top), last()), calls]',
        ),
        [[1999, 1998, 1997], 2000],
      ],
      [
        'before toArray',
        file(
          'let id = 0\nconst ids = flow(map(() => ++id), toArray())',
          '[...running(ids)([0, 0, 0])]',
        ),
        [[1], [1, 2], [1, 2, 3]],
      ],
    ],
    ({ code }, outcome, expected) =>
      expect([code.includes('function flow_'), outcome]).toEqual([true, show(expected)]),
  )
})

const same = (x) => x
test.each(
  Object.entries({
    alone: same,
    nesting: (inner) => P.nesting([same], inner),
    groupingBy: (inner) => P.groupingBy(same, inner),
    groupingOver: (inner) => P.groupingOver([1], same, inner),
    groupingByEach: (inner) => P.groupingByEach(Array.of, inner),
    aggregateBy: (inner) => P.aggregateBy({ same }, { inner }),
    pivoting: (inner) => P.pivoting(same, same, inner),
    binning: (inner) => P.binning(same, [0, 2], inner),
    maxAllBy: (inner) => P.maxAllBy(same, inner),
    partitioningBy: (inner) => P.partitioningBy(same, P.counting(), inner),
    adapters: (inner) =>
      P.mapping(same, P.filtering(same, P.flatMapping(Array.of, P.orElse(inner, 0)))),
    'a flow in teeing': (inner) => P.teeing([P.counting(), P.flow(inner, same)]),
  }),
)("a compiled flow and the run time's refuse each other's shards: %s", (_, around) => {
  const source = using('export default flow(maxBy((n) => n), String)')
  const [plain, compiled] = [source, compileAll({ '/a.js': source })['/a.js'].code].map((code) =>
    around(evaluate(code)),
  )
  expect(P.combining(compiled)([P.partial(compiled)([1])])).toEqual(plain([1]))
  for (const [one, other] of [
    [plain, compiled],
    [compiled, plain],
  ])
    expect(() => P.combining(one)([P.partial(other)([1])])).toThrow(
      /^combining: element must be a state from partial.*the compiler/,
    )
})

describe('it keeps', () => {
  testCases(
    [
      [
        'a flow that ends lazily',
        file(`export const lazy = flow(${DOUBLE}, take(1))`, '[...lazy([1])]'),
        'flow map take',
        'map take',
      ],
      [
        'a flow that may start with an operator',
        file('let start = (all) => all\nexport const all = flow(start, toArray())', 'all([1])'),
        'flow toArray',
        'flow',
      ],
      [
        'a flow whose combine has no template',
        file(
          'export const all = flow(teeing([variance()]), String)',
          'combining(all)([partial(all)([1])])',
        ),
        'flow variance',
        'flow combining partial',
      ],
      [
        'a flow inside a run-time step',
        file('', `[...rolling(2, flow(${DOUBLE}, summing()))([1])]`),
        'flow map summing',
        'rolling',
      ],
      [
        'a stored step that is also read',
        file(`const twice = ${DOUBLE}`, '[pipe([1], twice, toArray()), typeof twice]'),
        'map',
        'map',
      ],
      [
        'one that is exported by name',
        file(`const twice = ${DOUBLE}\nexport { twice }`, 'pipe([1], twice, toArray())'),
        'map',
        'map',
      ],
      [
        'one that must stay lazy somewhere',
        file(
          `const twice = ${DOUBLE}`,
          '[pipe([1], twice, toArray()), pipe([1], toArray(), twice, Array.from)]',
        ),
        'map',
        'map map',
      ],
      [
        'one that a default parameter reads',
        file(
          'const total = summing()\nfunction f(a = total) { var total; return a }',
          '[f()([1]), pipe([2], take(1), total)]',
        ),
        'summing',
        'summing',
      ],
      [
        'a stored step that a function returns',
        file(`function f() { const twice = ${DOUBLE}; return twice }`, 'pipe([1], f(), toArray())'),
        'map',
        'map',
      ],
      [
        'a step in a let',
        file(`let twice = ${DOUBLE}`, 'pipe([1], twice, toArray())'),
        'map',
        'map',
      ],
      [
        'an exported collector without a template',
        file('export const spread = variance()', 'spread([1])'),
        'variance',
        'variance',
      ],
      [
        'a function that is chosen at run time',
        file('const best = Date ? minBy : maxBy', 'best(Number)([1])'),
        '',
        'minBy maxBy',
      ],
      [
        'ties for a downstream that may have effects',
        file('', 'pipe([1], maxAllBy(Number, forEach(() => {})))'),
        '',
        'maxAllBy',
      ],
      [
        'a running array',
        file('', 'pipe([1, 2], running(toArray()), toArray())'),
        'running toArray',
        'running',
      ],
    ],
    ({ code, pipes }, outcome, remains, left) => {
      expect(outcome).not.toMatch(/Error/)
      expect(pipes.flatMap((pipe) => pipe.left.map(({ step }) => step)).join(' ')).toBe(left)
      if (code) expect(remainsIn(code)).toBe(remains)
    },
  )
})

describe('it says nothing of', () => {
  testCases(
    [
      [
        "fp-ts's own pipes and flows",
        file('', 'fp.pipe(O.some(1), fp.flow(O.map(String), O.toUndefined))'),
      ],
      ['such a pipe with a spread', file('', 'fp.pipe(1, ...[String])')],
    ],
    ({ code, pipes }) => expect([code, pipes]).toEqual([undefined, []]),
  )
})

describe('a bad argument throws where the step is made', () => {
  testCases(
    [
      [
        'in a stored step',
        file(
          'let log = "made"\ntry { flow(take(-1), toArray()) } catch (error) { log = String(error) }',
          'log',
        ),
      ],
      [
        'before it is used',
        file('const bad = take(-1)\nconst never = () => pipe([], bad, toArray())', '1'),
      ],
    ],
    ({ code }, outcome) =>
      expect([!!code, outcome]).toEqual([true, expect.stringContaining('RangeError: take')]),
  )
})

test('derive tells the kinds of its columns apart in a compiled module', () => {
  const source = `import * as P from 'pipefold'
    const total = P.flow(P.filter((r) => r.n > 1), P.summing((r) => r.n))
    const soFar = P.flow(P.map((r) => r.n), P.running(P.summing()))
    export const count = P.counting()
    const text = P.flow((r) => r.n, String)
    const months = P.aggregateFor([1, 2], 'n', { total })
    export default P.pipe([{ n: 2 }], P.filter(Boolean), months, P.derive({ total, soFar, count, text, inline: P.flow(P.last(), (r) => r.n) }), P.toArray())`
  const { code } = compileAll({ '/a.js': source })['/a.js']
  expect(code).toContain('isCompiled')
  expect(evaluate(code)).toEqual([
    { n: 1, total: 2, soFar: 1, count: 2, text: '1', inline: 2 },
    { n: 2, total: 2, soFar: 3, count: 2, text: '2', inline: 2 },
  ])
})
