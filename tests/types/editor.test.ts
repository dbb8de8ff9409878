// What an editor makes of property names: the names that it offers, and the error for a wrong one.
import { join } from 'node:path'
import ts from 'typescript'
import { root } from '../support/process.js'

const ALL = ['amount', 'at', 'cents', 'owner', 'region', 'tags', 'tip']
const NUMERIC = ['amount', 'tip']
const ORDERED = ['amount', 'at', 'cents', 'region', 'tags', 'tip']
const SUMMARY = "aggregateBy('region', { total: P.summing('amount'), last: P.maxOf('at') }), P."

/** Steps in which `?` stands for a name, with the names that fit there. */
const PLACES = [
  ...[
    ...['groupBy', 'countBy', 'groupingBy', 'withGroup', 'groupAdjacent', 'indexBy', 'toMap'],
    ...['distinctBy', 'duplicatesBy', 'uniquesBy', 'mode', 'countingDistinct', 'firstOf'],
    ...['lastOf', 'lagOf', 'leadOf'],
  ].map((name) => [`${name}(?)`, ALL]),
  ...[
    ...['summing', 'averaging', 'summarizing', 'median', 'variance', 'standardDeviation'],
    'shareOf',
  ].map((name) => [`${name}(?)`, NUMERIC]),
  ...['minBy', 'maxBy', 'minAllBy', 'maxAllBy', 'minOf', 'maxOf', 'extent'].map((name) => [
    `${name}(?)`,
    ORDERED,
  ]),
  ...['groupingBy', 'withGroup', 'groupAdjacent'].map((name) => [`${name}(?, P.counting())`, ALL]),
  ...['union', 'intersect', 'except'].map((name) => [`${name}(rows, ?)`, ALL]),
  ...['innerJoin', 'leftJoin', 'fullJoin', 'semiJoin', 'antiJoin'].flatMap((name) => [
    [`${name}(others, ?, 'size')`, ALL],
    [`${name}(others, 'amount', ?)`, ['size']],
  ]),
  ['groupingOver([1], ?)', ALL],
  ['groupingByEach(?, P.counting())', ['tags']],
  ['disjointBy(?)', ['tags']],
  ['perGroup(?, P.take(1))', ALL],
  ["pivoting('region', ?, P.counting())", ALL],
  ["toMap('region', ?)", ALL],
  ['toObject(?)', ['amount', 'region']],
  ["toTree('amount', ?)", ALL],
  ['topKBy(3, ?)', ORDERED],
  ['summingBigInt(?)', ['cents']],
  ['quantile(0.9, ?)', NUMERIC],
  ["weightedAveraging('amount', ?)", NUMERIC],
  ['binning(?, { width: 5 })', ['amount', 'at', 'tip']],
  ['binning(?, { width: 5 }, P.counting())', ['amount', 'at', 'tip']],
  ['rollingBy(?, 5, P.counting())', ['amount', 'at']],
  ['sortBy(?)', ORDERED],
  ["sortBy('region', [?, 'desc'])", ORDERED],
  ['rankBy(?)', ORDERED],
  ['derive({ place: P.rankOf(?) })', ORDERED],
  ['sorted(P.comparing(?))', ['amount', 'at', 'cents', 'region', 'tags']],
  ["aggregateBy('region', { total: P.summing(?) })", NUMERIC],
  ["aggregateBy('region', { last: P.maxOf(?) })", ORDERED],
  ["groupingBy('region', P.averaging(?))", NUMERIC],
  [`${SUMMARY}sortBy(?)`, ['last', 'region', 'total']],
  [`${SUMMARY}sortBy([?, 'desc'])`, ['last', 'region', 'total']],
  [`${SUMMARY}derive({ share: P.shareOf(?) })`, ['total']],
  [`${SUMMARY}derive({ trend: P.rolling(3, P.averaging(?)) })`, ['total']],
]

/** The editor looks only at the first overload that is long enough, which takes no name here. */
const WITHOUT_OFFERS = [
  ["nesting(['region', ?], P.counting())", ALL],
  ["indexBy('region', ?)", ALL],
]

const STEPS = [...PLACES, ...WITHOUT_OFFERS]
const lines = STEPS.map(([step]) => `P.pipe(rows, P.${step.replace('?', "'oops'")})`)
const text = `${lines.join('\n')}
import * as P from 'pipefold'
interface Row { region: string; amount: number; tip?: number; cents: bigint; at: Date; tags: string[]; owner: { id: 1 } }
declare const rows: Row[]
declare const others: { code: string; size: number }[]
`
const path = join(root, '.cache/names.ts')
const read = (name) => (name === path ? text : ts.sys.readFile(name))
const editor = ts.createLanguageService({
  ...ts.sys,
  useCaseSensitiveFileNames: () => true,
  readFile: read,
  getScriptFileNames: () => [path],
  getScriptVersion: () => '1',
  getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(read(name) ?? ''),
  getCompilationSettings: () => ({ strict: true, module: ts.ModuleKind.NodeNext, types: [] }),
  getDefaultLibFileName: ts.getDefaultLibFilePath,
})

const startOf = (line) => lines.slice(0, line).reduce((at, { length }) => at + length + 1, 0)
let errors
beforeAll(() => void (errors = editor.getSemanticDiagnostics(path)))

const numbered = (steps) => steps.map((step, line) => [...step, line])

test.each(numbered(PLACES))('%s offers the names that fit', (_, names, line) => {
  const at = startOf(line) + lines[line].indexOf('oops')
  const { entries } = editor.getCompletionsAtPosition(path, at, {})
  expect(entries.map(({ name }) => name).sort()).toEqual(names)
})

test.each(numbered(STEPS))(
  '%s gives one short error that lists the right names',
  (_, names, line) => {
    const messages = errors
      .filter(({ start }) => start >= startOf(line) && start < startOf(line + 1))
      .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'))
    expect(messages).toHaveLength(1)
    expect(messages[0]).toMatch(/^[^]{1,600}$/)
    for (const name of names) expect(messages[0]).toContain(`"${name}"`)
  },
)
