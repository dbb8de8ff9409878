import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import ts from 'typescript'
import { node, root } from '../support/process.js'

const folder = join(root, 'tests/types')
let program

beforeAll(() => {
  node(['tests/types/positions.mjs'])
  const { config } = ts.readConfigFile(join(folder, 'tsconfig.json'), ts.sys.readFile)
  const { fileNames, options } = ts.parseJsonConfigFileContent(config, ts.sys, folder)
  program = ts.createProgram(fileNames, { ...options, skipDefaultLibCheck: true })
})

test('the type tests, those of each release too, compile against the built declarations', () => {
  const moved = program.getSourceFile(join(root, '.cache/positions/tables.check.ts'))
  expect(moved.text).toContain('const assigned')
  expect(ts.formatDiagnostics(ts.getPreEmitDiagnostics(program), ts.createCompilerHost({}))).toBe(
    '',
  )
})

test('no result shows the types that only steer inference', () => {
  const files = readdirSync(folder)
    .filter((file) => file.endsWith('.check.ts'))
    .map((file) => join(folder, file))
  const checker = program.getTypeChecker()
  const hovers = []
  function visit(node) {
    if (
      ts.isCallExpression(node) &&
      node.expression.getText() === 'expectTypeOf' &&
      node.arguments.length
    )
      hovers.push(
        checker.typeToString(
          checker.getTypeAtLocation(node.arguments[0]),
          undefined,
          ts.TypeFormatFlags.NoTruncation,
        ),
      )
    ts.forEachChild(node, visit)
  }
  for (const file of files) visit(program.getSourceFile(file))
  expect(hovers).toContain('Map<string, Row[]>')
  expect(hovers.filter((hover) => /\b(NoInfer|Output|Input|Narrowed|Truthy)</.test(hover))).toEqual(
    [],
  )
})

test('no declaration holds an any', () => {
  const folder = join(root, 'dist/types')
  const code = (file) =>
    readFileSync(join(folder, file), 'utf8').replace(/\/\*[^]*?\*\/|'[^'\n]*'/g, '')
  const files = readdirSync(folder, { recursive: true }).filter((file) => file.endsWith('.d.ts'))
  expect(files).toContain('index.d.ts')
  expect(files.filter((file) => /\bany\b/.test(code(file)))).toEqual([])
})
