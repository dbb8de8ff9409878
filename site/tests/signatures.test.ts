// Shows that each signature in docs/api.md, and so on the site, means what the declared one does. Both
// get the same type arguments, and TypeScript compares them. A printed one can use only what is printed.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import ts from 'typescript'

const ROOT = join(__dirname, '../..')
const ENTRIES = ['.', 'async', 'fp-ts'].map((entry) =>
  join(ROOT, 'dist/types', entry, 'index.d.ts'),
)
const OPTIONS = {
  strict: true,
  module: ts.ModuleKind.NodeNext,
  types: [],
  lib: ['lib.es2022.d.ts', 'lib.dom.d.ts'],
}

const parse = (text, path = 'probe.ts') =>
  ts.createSourceFile(path, text, ts.ScriptTarget.Latest, true)

/** The statements in the block under each heading, by that heading. */
function printedIn(markdown) {
  const blocks = [...markdown.matchAll(/^### (\w+)\n(?:(?!^### )[^])*?^```text\n([^]*?)^```/gm)]
  return blocks.map(([, name, code]) => ({
    name,
    statements: parse(code.replace(new RegExp(`^${name}(?=[<(])`, 'gm'), 'declare function $&'))
      .statements,
  }))
}

/**
 * The two sets of type arguments. The first has no property that a name could pick, so it compares
 * the callbacks. With `any`, every text is a name, so it compares where one is taken.
 */
const SAMPLES = [
  { name: 'never', row: (parameter) => `{ 0: '${parameter}' }` },
  {
    name: 'string',
    row: (parameter) => (/^[TLR]$/.test(parameter) ? 'any' : `{ 0: '${parameter}' }`),
  },
]

/** A namespace that has the type of each parameter and of the result, for a sample. */
function probeOf(id, overload, sample, outer = '') {
  const element = overload.typeParameters?.find(({ name }) => name.text === 'W')?.default?.getText()
  const argumentFor = ({ name, constraint, default: fallback }) => {
    // These only steer inference, or hold a name.
    if (fallback && /^(W|_|Z|N\d?)$/.test(name.text)) return fallback.getText()
    if (name.text === 'Given') return '{ timeZone: string }'
    const isFree = !constraint || name.text === element || constraint.getText() === 'object'
    return isFree ? sample.row(name.text) : constraint.getText()
  }
  const generics = (overload.typeParameters ?? []).map(
    (each) =>
      // A constraint that names its own parameter, as a tree's does, cannot be the argument.
      `type ${each.name.text} = ${argumentFor(each).replace(new RegExp(`(?<!')\\b${each.name.text}\\b`), 'never')}`,
  )
  const parts = [
    ...overload.parameters
      .filter(({ name }) => !name.getText().startsWith('_'))
      .map(
        ({ name, type, questionToken }) =>
          `${name.getText()}${questionToken ? '?' : ''}: ${type.getText()}`,
      ),
    `$result: ${overload.type.getText()}`,
  ]
  return `namespace ${id} {\n${outer}\n${generics.join('\n')}\nexport interface $ {\n${parts.join('\n')}\n}\n}\n`
}

/** The overloads of each export, and a line that imports each exported type. */
function readEntries() {
  const program = ts.createProgram(ENTRIES, { ...OPTIONS, lib: [] })
  const checker = program.getTypeChecker()
  const overloads = new Map()
  const imports = new Set()
  for (const path of ENTRIES) {
    const entry = checker.getSymbolAtLocation(program.getSourceFile(path))
    for (const symbol of checker.getExportsOfModule(entry)) {
      const { declarations } = checker.getAliasedSymbol(symbol)
      overloads.set(symbol.name, declarations.filter(ts.isFunctionDeclaration))
      imports.add(`import type { ${symbol.name} } from '${path.replace('.d.ts', '.js')}'`)
      for (const line of declarations[0].getSourceFile().text.match(/^import .* 'fp-ts.*/gm) ?? [])
        imports.add(line)
    }
  }
  return { overloads, imports: [...imports].join('\n') }
}

/** A program in which some files have more text at their end. */
function programWith(additions) {
  const host = ts.createCompilerHost(OPTIONS, true)
  host.readFile = (path) =>
    additions.has(path)
      ? `${ts.sys.readFile(path) ?? ''}\n${additions.get(path)}`
      : ts.sys.readFile(path)
  return ts.createProgram([...additions.keys()], OPTIONS, host)
}

/** The printed signatures that equal no overload, and the types that a page defines twice or not at all. */
function faultsIn(markdown) {
  const { overloads, imports } = readEntries()
  const page = join(ROOT, 'dist/types/printed.d.ts')
  const additions = new Map([[page, `${imports}\n`]])
  let count = 0
  const addProbes = (path, overload, outer) =>
    SAMPLES.map((sample) => {
      const id = `$${count++}`
      const scope = outer === undefined ? '' : `type Name = ${sample.name}\n${outer}`
      additions.set(path, (additions.get(path) ?? '') + probeOf(id, overload, sample, scope))
      return id
    })
  const cases = printedIn(markdown.split('\n## Types\n')[0]).flatMap(({ name, statements }) => {
    const helpers = statements.filter((node) => !ts.isFunctionDeclaration(node))
    // A declared overload is probed in its own file, where its names mean what they should.
    const declared = (overloads.get(name) ?? []).map((node) =>
      addProbes(node.getSourceFile().fileName, node),
    )
    return statements.filter(ts.isFunctionDeclaration).map((node) => ({
      text: node.getText().replace('declare function ', ''),
      declared,
      printed: addProbes(page, node, helpers.map((each) => each.getText()).join('\n')),
    }))
  })

  const program = programWith(additions)
  const checker = program.getTypeChecker()
  const probes = new Map(
    [...additions.keys()]
      .flatMap((path) => program.getSourceFile(path).statements.filter(ts.isModuleDeclaration))
      .map(({ name, body }) => [name.text, body.statements?.at(-1)]),
  )
  const isSame = (...ids) => {
    const [a, b] = ids.map((id) => checker.getTypeAtLocation(probes.get(id)))
    return checker.isTypeAssignableTo(a, b) && checker.isTypeAssignableTo(b, a)
  }
  const wrong = cases.filter(
    ({ declared, printed }) =>
      !declared.some((ids) => ids.every((id, at) => isSame(id, printed[at]))),
  )
  const unclear = program
    .getSemanticDiagnostics(program.getSourceFile(page))
    .filter(({ start }) => start > imports.length + 1)
    .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, ' '))
    .filter((text) => /^(Cannot find name|Duplicate identifier|Generic type)/.test(text))
  return { compared: cases.length, faults: [...wrong.map(({ text }) => text), ...new Set(unclear)] }
}

test('each printed signature means what a declared one does', () => {
  const { compared, faults } = faultsIn(readFileSync(join(ROOT, 'docs/api.md'), 'utf8'))
  expect(faults).toEqual([])
  expect(compared).toBeGreaterThan(250)
})

test('the comparison notices lost parentheses, a lost name, and a type that is missing or repeated', () => {
  const wrong = [
    'aggregateBy<T, K, R>(keys: { [P in keyof K]: (value: T) => K[P] }, aggregates: { [P in keyof R]: Collector<T, R[P]> }): Collector<T, K & R[]>',
    'countBy<T, K>(key: (value: T) => K): Collector<T, Map<K, number>>',
  ]
  const blocks = [
    ...wrong,
    'counting<T>(): Collector<T, Count>\ntype Twice = 1\ninterface Twice {}',
  ]
  const page = blocks
    .map((code) => `### ${code.split('<')[0]}\n\`\`\`text\n${code}\n\`\`\`\n`)
    .join('')
  expect(faultsIn(page).faults).toEqual([
    ...wrong,
    "Duplicate identifier 'Twice'.",
    "Cannot find name 'Count'.",
  ])
})
