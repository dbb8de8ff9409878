import { mayWarn } from '../support/unexpectedWarnings.js'
import { SourceMap } from 'node:module'
import { ALL, giving, SUM, testCases, using } from './cases.js'
import { compileAll } from './harness.js'

describe('it compiles', () => {
  testCases(
    [
      [
        'renamed imports',
        "import { pipe as p, map as m, summing as s } from 'pipefold'\nexport default () => p([1], m((n) => n), s())",
      ],
      ['a namespace', "import * as P from 'pipefold'\nexport default () => P.pipe([1], P.toSet())"],
      [
        "fp-ts's pipe",
        "import { pipe } from 'fp-ts/function'\nimport * as F from 'fp-ts/function'\nimport { first } from 'pipefold'\nexport default () => [pipe([1], first()), F.pipe([2], first())]",
      ],
      [
        'imports that come last, and a last comment',
        `export default () => ${SUM}\n${ALL} // no line break`,
      ],
      [
        'pipes inside pipes',
        giving(`pipe(pipe([1], toArray()), map(() => ${SUM}), groupBy((n) => ${SUM}))`),
      ],
      [
        'odd punctuation',
        giving(
          '(pipe)((0, [1, 2]), /* , */ (map(((n) => n), )), // )\n(teeing({ "a b": first(), class: counting(), })),)',
        ),
      ],
      [
        'types (.ts)',
        giving(
          'pipe<number[], any>([1] as number[], map(<T>(n: T) => n) as any, (toArray<number>() satisfies object)!)',
        ),
      ],
      [
        'JSX (.tsx)',
        using(
          'const React = { createElement: (...parts: unknown[]) => parts }\nexport default () => <b>{pipe([1], map((n: number) => <i>{n}</i>), toArray())}</b>',
        ),
      ],
      [
        'this, await and arguments',
        using(
          'async function run() { return pipe(await [1], map((n) => this.n + n + arguments[0]), reduce((a, b) => a + b, await 5)) }\nexport default () => run.call({ n: 1 }, 2)',
        ),
      ],
      [
        'operands in their order',
        using(
          'const log = []\nconst at = (n, value) => (log.push(n), value)\nexport default () => [pipe(at(1, [1]), take(at(2, 1)), groupingBy(at(3, String), reduce(at(4, Math.max), at(5, 0)))), log]',
        ),
      ],
      [
        'callbacks that see the index in any way',
        giving(
          'pipe([5, 6], map((...all) => all), map((n, i = 9) => [n, i]), map(function () { return [this === globalThis, ...arguments] }), toArray())',
        ),
      ],
      [
        'globals that the module has taken',
        using(
          "import { Map, Set } from 'other'\nconst Array = 0, undefined = 7, Symbol = 0\nexport default () => pipe([1, 1], distinct(), innerJoin([1], Number, Number), teeing([groupBy(String), toSet(), find(() => false), aggregateBy({}, {})]))",
        ),
      ],
      [
        'names like its own',
        using(
          'const put = 1, pipe_1 = 2, checkIterable = 3, value = 4\nexport default () => { const pipe_1_2 = 5; return pipe([put, pipe_1, checkIterable, pipe_1_2], groupBy(() => value)) }',
        ),
      ],
      [
        'a name that is shadowed elsewhere',
        using(`function other(map) { { const pipe = map } }\nexport default () => ${SUM}`),
      ],
      [
        'a sum whose function turns out to be undefined',
        using('let f\nexport default () => pipe([1, 2], summing(f))'),
      ],
      [
        'a very long expression beside it',
        using(`export default () => ${SUM}${' + 1'.repeat(2000)}`),
      ],
    ],
    ({ pipes }, outcome) => {
      expect(outcome).not.toMatch(/Error/)
      expect(pipes.length).toBeGreaterThan(0)
      expect(pipes.filter(({ compiled, left }) => !compiled || left.length)).toEqual([])
    },
  )
})

describe('it does not take for ours a pipe that is', () => {
  const call = 'pipe([1], toArray())'
  const fake = "() => 'not ours'"
  testCases(
    [
      [
        "another module's",
        `import { pipe } from 'other'\nimport { toArray } from 'pipefold'\nexport default () => ${call}`,
      ],
      ['a parameter', giving(`(({ a: [pipe = ${fake}] }) => ${call})({ a: [] })`)],
      ['a const', giving(`{ const pipe = ${fake}; return ${call} }`)],
      ['a hoisted var', giving(`{ { var pipe = ${fake} } return ${call} }`)],
      ['a hoisted function', giving(`{ return ${call}; function pipe() { return 1 } }`)],
      ["a function's own name", giving(`(function pipe(again) { return again ? 1 : ${call} })()`)],
      ['caught', giving(`{ try { throw ${fake} } catch (pipe) { return ${call} } }`)],
      ["a loop's", giving(`{ for (const pipe of [${fake}]) return ${call} }`)],
      [
        "a switch's",
        giving(`{ switch (1) { case 1: let pipe = ${fake}; default: return ${call} } }`),
      ],
      [
        "a namespace's (.ts)",
        using(
          `namespace N { export const pipe = ${fake} }\nnamespace N { export const n = ${call} }\nexport default () => typeof N.n`,
        ),
      ],
      [
        'a parameter property (.ts)',
        giving(`new (class { n; constructor(public pipe: any) { this.n = ${call} } })(${fake}).n`),
      ],
    ],
    ({ code, pipes }) =>
      expect([code, pipes.filter(({ compiled }) => compiled)]).toEqual([undefined, []]),
  )
})

describe('it leaves to the run time', () => {
  testCases(
    [
      ['a lazy end', giving('[...pipe([1], map(String))]'), 'map'],
      ['a spread of steps', giving('pipe([1], ...[toArray()])'), 'pipe'],
      ['a spread of arguments', giving('pipe([1], map(...[String]), toArray())'), 'map'],
      ['a shadowed step', giving('((map) => pipe([1], map(String), toArray()))(tap)'), ''],
      [
        'an exported step, and what is lazy before it',
        using(
          'export const stored = take(1)\nexport default () => pipe(range(Infinity), filter(Boolean), stored, map(String), toArray())',
        ),
        'filter take',
      ],
      [
        'a downstream without a template',
        giving('pipe([1, 2], groupingBy(Boolean, teeing({ a: variance(), b: counting() })))'),
        'variance',
      ],
      [
        'a downstream that turns out to be undefined',
        using('let absent\nexport default () => pipe([1], groupingBy(String, absent))'),
        '',
      ],
      [
        'a last downstream that may be undefined',
        giving('pipe([1], partitioningBy(Boolean, counting(), undefined))'),
        'partitioningBy',
      ],
      [
        'a last collector without a template',
        giving('pipe([1], map(Number), variance())'),
        'variance',
      ],
      ...[
        '["a"]: first()',
        '...{ a: first() }',
        '__proto__: first()',
        'b: first(), 1: first()',
        'a: first(), a: last()',
        'a(all) { return all }',
      ].map((members) => [`{ ${members} }`, giving(`pipe([1], teeing({ ${members} }))`), 'teeing']),
    ],
    ({ pipes: [{ left }] }, outcome, steps) => {
      expect(outcome).not.toMatch(/Error/)
      expect(left.map(({ step }) => step).join(' ')).toBe(steps)
    },
  )
})

describe('it throws what the run time throws', () => {
  mayWarn(/differ only in their type|no row has the column/)
  const BAD = ['null', '[1]', 'async () => 1', '-1', '"2"']
  const CALLS =
    `map(#) filter(#) tap(#) flatMap(#) take(#) drop(#) takeWhile(#) distinctBy(#) sortBy(#) sortBy([#,'desc'])
    sortBy([(n)=>n,#]) innerJoin(#,String,String) innerJoin([],#,String) innerJoin([],String,#) groupBy(#) countBy(#)
    groupingBy(#) groupingBy(String,#) aggregateBy({a:#},{}) aggregateBy({},{a:#}) teeing({a:#}) teeing([first(),#])
    partitioningBy(#) partitioningBy(String,#) mapping(#) mapping(String,#) filtering(#) summing(#) averaging(#) minBy(#)
    maxBy(#) topKBy(#,String) topKBy(1,#) find(#) some(#) every(#) reduce(#,0) #
    mapNonNull(#) dropWhile(#) mapKeys(#) mapValues(#) concat(#) zip([],#) zipWith(#,String) zipWith([],#) scan(#,0) sorted(#)
    sortByKey(#) sortByValue(#) leftJoin(#,String,String) fullJoin([],#,String) semiJoin([],String,#) enumerate(#) toMap(#)
    toMap(String,#) toMap((n)=>n,#) toObject(String,String,#) toObject(undefined,#) indexBy(#) indexBy(String,#) joining(#)
    joining('',#) groupingOver(#,String) groupingOver([],#) groupingOver([],String,#) flatMapping(#) collectingAndThen(#,String)
    collectingAndThen(first(),#) orElse(#,0) required(#) withRunning(#) minOf(#) extent(#) countingDistinct(#) min(#) max(#)
    none(#) fold(#,String) fold(String,#) forEach(#) aggregateBy([#],{}) flow(#,toArray()) flow(toArray(),#)`.split(
      /\s+/,
    )
  const attempts = (expressions) =>
    giving(
      `[${expressions.map((each) => `() => ${each}`).join(',\n')}].map((run) => { try { return run() } catch (error) { return String(error) } })`,
    )
  const pipes = (source, steps) =>
    steps.map(
      (step) =>
        `pipe(${source}, ${step}, (result) => [result], flatMap((all) => typeof all === 'object' ? [...all] : []), toArray())`,
    )

  testCases(
    [
      ...CALLS.map((call) => [
        call,
        attempts(
          pipes(
            '[1]',
            BAD.map((bad) => call.replace('#', bad)),
          ),
        ),
      ]),
      [
        'a surplus or missing argument',
        attempts(
          pipes('[1]', [
            'groupBy(String, counting())',
            'reduce(Math.max)',
            'toArray(1)',
            'aggregateBy({ a: String }, { a: first() })',
          ]),
        ),
      ],
      [
        'a bad source',
        attempts(
          ['null', '{}', 'Promise.resolve()'].flatMap((source) => [
            `pipe(${source}, take(0), toArray())`,
            `pipe([${source}], first(), counting())`,
          ]),
        ),
      ],
      [
        'a bad element',
        attempts(
          [
            'summing()',
            'flatMap((x) => x), toArray()',
            'maxBy((x) => x)',
            'topKBy(2, (x) => x)',
            'sortBy((x) => x), first()',
            ...[
              'keys(), first()',
              'toMap()',
              'toObject((x) => x)',
              'maxOf()',
              'sortByValue(), first()',
              'flatten(), first()',
            ],
            ...[
              'map(() => null), aggregateBy(["a"], {})',
              'required(find(() => false))',
              'concat([{}]), toMap(() => 1)',
            ],
          ].map((steps) => `pipe([{}], ${steps})`),
        ),
      ],
      [
        'a cyclic key',
        using(
          'const key = []\nkey.push(key)\nexport default () => pipe([key], distinct(), toArray())',
        ),
      ],
    ],
    (_, outcome) => expect(outcome).toMatch(/(Type|Range)Error: /),
  )
})

describe('files', () => {
  const source = giving(SUM)

  test('one that does not parse is left to the bundler', () => {
    const outputs = compileAll({ '/a.js': `${source} }`, '/b.js': 'pipefold }' })
    const left = [{ step: 'the file', reason: expect.stringMatching(/^it could not be parsed: /) }]
    expect(outputs).toEqual({
      '/a.js': { pipes: [{ file: '/a.js', line: 1, column: 1, compiled: false, left }] },
      '/b.js': { pipes: [] },
    })
  })

  test('one that has become CommonJS is reported', () => {
    const { pipes } = compileAll({ '/a.js': 'const { pipe } = require("pipefold")' })['/a.js']
    expect(pipes).toMatchObject([
      { compiled: false, left: [{ reason: expect.stringContaining('CommonJS') }] },
    ])
  })

  test('comments between steps stay, each on its line', () => {
    const steps =
      '[1], // one\n  /* v8 ignore next */\n  map(/* @__PURE__ */ (n) => n),\n  toArray(), // last\n'
    const { code } = compileAll({ '/a.js': giving(`pipe(${steps})`) })['/a.js']
    expect(code).toContain(
      'pipe_1([1], // one\n  /* v8 ignore next */\n  /* @__PURE__ */ (n) => n\n  // last\n)',
    )
  })

  test('TypeScript comes out marked as not to be checked, below a hashbang', () => {
    const outputs = compileAll({
      '/a.ts': source,
      '/b.ts': `#!/bin/sh\n${source}`,
      '/c.js': source,
    })
    expect(
      Object.values(outputs).map(({ code }) => code.split('\n').indexOf('// @ts-nocheck')),
    ).toEqual([0, 1, -1])
  })

  test.each([
    [{}, ['/src/a.js', '/lib/b.mts']],
    [{ include: '**/src/**' }, ['/src/a.js', '/src/c.css']],
    [{ exclude: ['**/*.mts'] }, ['/src/a.js', '/node_modules/d/d.js']],
  ])('%j picks %j', (options, expected) => {
    const ids = ['/src/a.js', '/lib/b.mts', '/src/c.css', '/node_modules/d/d.js']
    const outputs = compileAll(Object.fromEntries(ids.map((id) => [id, source])), options)
    expect(ids.filter((id) => outputs[id].code)).toEqual(expected)
  })

  test("the source map and the report point into the user's file", () => {
    const text = `${ALL}\nconst é = '😀', x = pipe(rows,\n  filter((row) => row.wanted),\n  toArray())`
    const { code, map, pipes } = compileAll({ '/a.js': text })['/a.js']
    const positionIn = (whole, word) => {
      const lines = whole.slice(0, whole.indexOf(word)).split('\n')
      return [lines.length - 1, lines.at(-1).length]
    }
    for (const [after, before] of [
      ['wanted', 'wanted'],
      ['pipe_1(', 'pipe('],
      ['for (const', 'pipe('],
    ]) {
      const { originalSource, originalLine, originalColumn } = new SourceMap(map).findEntry(
        ...positionIn(code, after),
      )
      expect([originalSource, originalLine, originalColumn]).toEqual([
        '/a.js',
        ...positionIn(text, before),
      ])
    }
    expect(pipes).toEqual([{ file: '/a.js', line: 2, column: 21, compiled: true, left: [] }])
  })
})
