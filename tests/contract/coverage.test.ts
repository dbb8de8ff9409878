import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import * as P from 'pipefold'
import * as A from 'pipefold/async'
import * as F from 'pipefold/fp-ts'
import ts from 'typescript'
import { root } from '../support/process.js'
import { collectorRows } from './collectorRows.js'
import { operatorRows } from './operatorRows.js'

/** The exports that are neither a synchronous operator nor a collector, and where each is tested. */
const ELSEWHERE = {
  'core/compose.test.ts': 'pipe',
  'sources/sources.test.ts': 'range iterate generate repeat recurrence',
  'order/order.test.ts':
    'naturalOrder comparing thenComparing reversed nullsFirst nullsLast explicitOrder',
  'time/periods.test.ts': 'periodOf periods',
  'ops/pivotGrid.test.ts': 'pivotGrid',
  'ops/sharing.test.ts': 'tee',
  'async/through.test.ts': 'through collect',
  'async/concurrent.test.ts': 'mapAsync filterAsync flatMapAsync mergeAsync forEachAsync',
  'fp-ts/laws.test.ts':
    'Functor Apply Applicative Chain Monad Alternative Filterable Foldable Traversable Unfoldable CollectorApplicative getMonoid getEq of',
  'fp-ts/helpers.test.ts': 'URI Do unfold traverse sequence fromOrd toOrd',
}

const exported = [P, A, F].flatMap(Object.keys).sort()
const read = (path) => readFileSync(join(root, 'tests', path), 'utf8')

/** The exports that some code uses, as in `P.map`. A comment or a string is no use. */
function usedIn(code) {
  const names = new Set()
  function visit(node) {
    if (ts.isPropertyAccessExpression(node) && ['P', 'A', 'F'].includes(node.expression.text))
      names.add(node.name.text)
    ts.forEachChild(node, visit)
  }
  visit(ts.createSourceFile('test.ts', code, ts.ScriptTarget.Latest))
  return names
}

test('a name in a comment or a string does not count as a use', () => {
  expect([...usedIn("// P.map\nP.take('P.drop')")]).toEqual(['take'])
})

test('every export has a row in the contract, or a named suite', () => {
  const rows = [...operatorRows, ...collectorRows].map(({ name }) => name)
  const elsewhere = Object.values(ELSEWHERE).flatMap((names) => names.split(' '))
  expect([...new Set([...rows, ...elsewhere])].sort()).toEqual(exported)
})

test.each(Object.entries(ELSEWHERE))('%s uses %s', (file, names) => {
  const used = usedIn(read(file))
  expect(names.split(' ').filter((name) => !used.has(name))).toEqual([])
})

test('every export has a type test', () => {
  const files = readdirSync(join(root, 'tests/types')).filter((file) => file.endsWith('.check.ts'))
  const used = usedIn(files.map((file) => read(`types/${file}`)).join('\n'))
  expect(exported.filter((name) => !used.has(name))).toEqual([])
})
