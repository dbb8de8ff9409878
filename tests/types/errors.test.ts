// What a user reads in the editor: the errors for common slips, and the hints while typing.
import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import ts from 'typescript'
import { root } from '../support/process.js'

const UNCALLED = '_addParentheses'
const SLIPS = [
  ["aggregateBy(['regoin'], { n: P.counting() })", '"regoin"'],
  ["aggregateBy('regoin', { n: P.counting() })", '"regoin"'],
  ["aggregateBy(['region'], { n: P.counting })", UNCALLED],
  ['aggregateBy({ r: (o) => o.region }, { n: P.counting })', UNCALLED],
  ["aggregateBy(['region'], P.counting())", "parameter of type '{ [name: string]: Collector<"],
  ['groupingBy((o) => o.region, { n: P.counting() })', "does not exist in type 'Collector<"],
  ["derive({ n: P.counting() }, { by: 'regoin' })", '"regoin"'],
  ["derive({ n: P.shareOf((o) => o.year) }, { by: ['year', 'regoin'] })", '"regoin"'],
  ['derive({ n: (o) => o.yaer })', "'yaer' does not exist"],
  ['derive({ n: P.running(P.summing((o) => o.yaer)) })', "'yaer' does not exist"],
  ["aggregateFor(['a'], 'regoin', { n: P.counting() })", '"regoin"'],
  ["pivotTable({ rows: ['regoin'] }, P.counting())", '"regoin"'],
  ["pivotTable({ rows: ['year'], columns: [{ key: 'regoin', top: 5 }] })", '"regoin"'],
  ["timeSeries('day', 'at', { n: P.counting() })", 'needs timeZone'],
  ["timeSeries('day', (o) => o.at, { n: P.counting() }, { last: 3 })", 'needs timeZone'],
  ["timeSeries('day', 'region', { n: P.counting() }, { to: new Date() })", 'needs timeZone'],
  ["timeSeries('day', 'regoin', { n: P.counting() })", '"regoin"'],
  ["timeSeries('day', 'region', { n: P.counting() }, { by: 'yaer' })", '"yaer"'],
  ["timeSeries('days', 'region', { n: P.counting() })", '"days"'],
  ["timeSeries('day', 'region', { n: P.counting })", UNCALLED],
  ["groupBy(P.periodOf('day', 'at'))", 'needs timeZone'],
  ["groupBy(P.periodOf('day', (o) => o.at))", 'needs timeZone'],
  ['teeing({ n: P.counting })', UNCALLED],
  ['orElse(P.counting, 0)', UNCALLED],
  ['collectingAndThen(P.counting, String)', UNCALLED],
  ...[
    ...['groupingBy', 'groupAdjacent', 'withGroup', 'mapping', 'minAllBy', 'maxAllBy'].map(
      (name) => `${name}((o) => o.year, `,
    ),
    ...['partitioningBy', 'filtering'].map((name) => `${name}((o) => o.year > 0, `),
    ...['groupingByEach', 'flatMapping'].map((name) => `${name}((o) => [o.year], `),
    ...['running(', 'withRunning(', 'required(', 'partial(', 'rolling(2, '],
    'groupingOver([1], (o) => o.year, ',
    'binning((o) => o.year, { width: 1 }, ',
    'pivoting((o) => o.year, (o) => o.region, ',
    'nesting([(o) => o.year], ',
    'groupRuns((a, b) => a === b, ',
    'rollingBy((o) => o.year, 2, ',
  ].map((start) => [`${start}P.counting)`, UNCALLED]),
]
const ENTRIES = ['pipefold', 'pipefold/async', 'pipefold/fp-ts']

let program, file

beforeAll(() => {
  const path = join(root, '.cache/slips.ts')
  mkdirSync(join(root, '.cache'), { recursive: true })
  writeFileSync(
    path,
    [
      ...SLIPS.map(([step]) => `P.pipe(rows, P.${step})`),
      ...ENTRIES.map((entry, at) => `import * as ${'PAF'[at]} from '${entry}'`),
      'declare const rows: { region: string; year: number; at: Date }[]',
    ].join('\n'),
  )
  program = ts.createProgram([path], { strict: true, module: ts.ModuleKind.NodeNext, types: [] })
  file = program.getSourceFile(path)
})

test.each(SLIPS.map((slip, line) => [...slip, line]))(
  '%s gets a short error that names the cause',
  (_, cause, line) => {
    const error = program
      .getSemanticDiagnostics(file)
      .filter(({ start }) => file.getLineAndCharacterOfPosition(start).line === line)
      .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'))
      .join('\n')
    expect(error).toContain(cause)
    expect(error.length).toBeLessThanOrEqual(600)
  },
)

test('every overload has the text and the example, and documents only its own parameters', () => {
  const checker = program.getTypeChecker()
  const overloads = file.statements
    .filter(ts.isImportDeclaration)
    .flatMap(({ moduleSpecifier }) =>
      checker.getExportsOfModule(checker.getSymbolAtLocation(moduleSpecifier)),
    )
    .flatMap((symbol) =>
      checker.getAliasedSymbol(symbol).declarations.filter(ts.isFunctionDeclaration),
    )
  const isDocumented = ({ jsDoc, parameters }) => {
    const { comment, tags = [] } = jsDoc?.at(-1) ?? {}
    const names = parameters.map(({ name }) => name.text)
    return (
      comment &&
      tags.some(({ tagName }) => tagName.text === 'example') &&
      tags.filter(ts.isJSDocParameterTag).every(({ name }) => names.includes(name.text))
    )
  }
  expect(overloads.length).toBeGreaterThan(300)
  expect(overloads.filter((each) => !isDocumented(each)).map(({ name }) => name.text)).toEqual([])
})
