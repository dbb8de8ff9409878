import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import * as P from 'pipefold'
import * as A from 'pipefold/async'
import * as F from 'pipefold/fp-ts'
import ts from 'typescript'
import { root } from '../support/process.js'

export const read = (file) => readFileSync(join(root, file), 'utf8')

const filesIn = (folder, ending) =>
  readdirSync(join(root, folder), { recursive: true })
    .filter((file) => file.endsWith(ending))
    .map((file) => `${folder}/${file}`)

export const pages = ['README.md', 'CHANGELOG.md', 'CONTRIBUTING.md', ...filesIn('docs', '.md')]

const namesOf = (module, entry) => `import { ${Object.keys(module)} } from '${entry}'`

/** What a doc comment's example may use without importing it. */
const IMPORTS = [
  namesOf(P, 'pipefold'),
  namesOf(A, 'pipefold/async'),
  namesOf(F, 'pipefold/fp-ts'),
  "import { compiler } from 'pipefold/compiler'",
  "import { sequenceS, sequenceT } from 'fp-ts/lib/Apply.js'",
  ...Object.entries({ O: 'Option', E: 'Either', N: 'number' }).map(
    ([name, module]) => `import * as ${name} from 'fp-ts/lib/${module}.js'`,
  ),
].join('\n')

const matchesIn = (file, pattern, toCode) => {
  const text = read(file)
  return [...text.matchAll(pattern)].map(({ 1: code, index }) => ({
    place: `${file}:${text.slice(0, index).split('\n').length}`,
    code: toCode(code),
    // Of a doc comment, the name of what it documents.
    name: /\*\/\s*export (?:function|const) (\w+)/.exec(text.slice(index))?.[1],
  }))
}

/** Every example. Those of the API reference are left out: it is generated from the doc comments. */
export const examples = [
  ...pages
    .filter((file) => file !== 'docs/api.md')
    .flatMap((file) => matchesIn(file, /^```(?:tsx?|js)\n([^]*?)^```/gm, (code) => code)),
  ...filesIn('src', '.ts').flatMap((file) =>
    matchesIn(
      file,
      /@example\n([^]*?)\*\//g,
      (code) => `${IMPORTS}\n${code.replace(/^ *\* ?/gm, '')}`,
    ),
  ),
]

const TOOLS = Object.keys(JSON.parse(read('tests/toolchains/package.json')).dependencies)

/** Whether an example imports a package that only tests/toolchains installs. */
export const needsOtherTools = ({ code }) =>
  TOOLS.some((name) => new RegExp(` from '${name}['/]`).test(code))

/** `// => value` or `// throws message` after a statement. Indented comment lines continue it. */
const SHOWN = /^\s*\/\/ (=>|throws) (.*(?:\n *\/\/ {2}.*)*)/

export const shownResults = (code) => code.match(/\/\/ (=>|throws) /g)?.length ?? 0

export const extensionOf = (code) => (code.includes("from 'react'") ? 'tsx' : 'ts')

/** The example with each shown result turned into a check. */
export function withChecks(code) {
  const edits = []
  const visit = (node) => {
    const [, kind, text] =
      (ts.isExpressionStatement(node) && code.slice(node.end).match(SHOWN)) || []
    if (!kind) return void ts.forEachChild(node, visit)
    // A guide may print the value that it shows.
    const isPrinted = /^console\.(log|table)\(/.test(node.getText())
    const shown = (isPrinted ? node.expression.arguments[0] : node).getText()
    const check =
      kind === '=>'
        ? `$equal(${shown}, ${text.replace(/^ *\/\//gm, '')})`
        : `$throws(() => ${node.getText()}, ${JSON.stringify(text)})`
    edits.unshift([node.getStart(), node.end, check])
  }
  visit(ts.createSourceFile(`example.${extensionOf(code)}`, code, ts.ScriptTarget.Latest, true))
  const checked = edits.reduce(
    (text, [start, end, check]) => text.slice(0, start) + check + text.slice(end),
    code,
  )
  return `import { $equal, $throws } from './checks.js'\n${checked}`
}
