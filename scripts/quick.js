// Runs the tests that need only the source: npm run test:quick -- [function name] [jest options]
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { run } from 'jest'
import { ENTRIES, exportsOf } from './exports.js'

const root = join(import.meta.dirname, '..')
const read = (file) => readFileSync(join(root, file), 'utf8')

/** These are made of rows or examples, and keep only those of the function: see tests/support/only.ts. */
const BY_ROW = [
  'contract/operators',
  'contract/collectors',
  'compiler/equivalence',
  'docs/comments',
].map((file) => `tests/${file}.test.ts`)

/** The folders of edge cases for each folder of the source. They are searched for the function's name. */
const EDGE_CASES = {
  async: ['async'],
  collectors: ['collectors', 'order', 'java', 'outside'],
  core: ['core'],
  'fp-ts': ['fp-ts'],
  ops: ['ops', 'order', 'outside'],
  order: ['order'],
  sources: ['sources'],
}
const FOR_ALL = ['core/errors', 'core/keys', 'core/temporal'].map((file) =>
  join('tests', `${file}.test.ts`),
)

/** The folder of `src` that an export comes from. */
const folderOf = (name) =>
  ENTRIES.flatMap((entry) => exportsOf(entry))
    .find((each) => each.name === name && !each.isType)
    ?.module.split('/')[0]

function filesAbout(name) {
  const folder = folderOf(name)
  if (!folder) {
    console.error(`test:quick: pipefold exports no function named ${name}`)
    process.exit(1)
  }
  const isNear = (file) =>
    FOR_ALL.includes(file) ||
    EDGE_CASES[folder].some((each) => file.startsWith(join('tests', each)))
  const near = readdirSync(join(root, 'tests'), { withFileTypes: true })
    .filter((each) => each.isDirectory())
    .flatMap(({ name }) =>
      readdirSync(join(root, 'tests', name)).map((file) => join('tests', name, file)),
    )
    .filter((file) => file.endsWith('.test.ts') && isNear(file))
  return [...BY_ROW, ...near.filter((file) => new RegExp(`\\b${name}\\b`).test(read(file)))]
}

const args = process.argv.slice(2)
const options = args.filter((arg) => arg.startsWith('-'))
const names = args.filter((arg) => !options.includes(arg))
if (names.length) process.env.PIPEFOLD_ONLY = names.join()
await run([...names.flatMap(filesAbout), ...options, '--selectProjects=source'])
