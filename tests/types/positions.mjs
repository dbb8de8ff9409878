// Rewrites each `expectTypeOf(value).toEqualTypeOf<Type>()` of the type tests, so that the value is
// assigned to the type, returned as it, and passed as it. A known result type must not upset inference.
// It also lists the type tests of the recorded releases.
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join, relative, sep } from 'node:path'
import ts from 'typescript'

const here = import.meta.dirname
const folder = join(here, '../../.cache/positions')

function inPositions(statement) {
  const check = ts.isExpressionStatement(statement) && statement.expression
  const subject = check?.expression?.expression
  const isEquality = check?.expression?.name?.text === 'toEqualTypeOf' && check.typeArguments
  if (!isEquality || !subject.arguments?.length) return statement.getFullText()
  const [value, type] = [subject.arguments[0].getText(), check.typeArguments[0].getText()]
  return `
{
  const assigned: ${type} = ${value}
  const returned = (): ${type} => ${value}
  const passed = ((_: ${type}) => {})(${value})
}`
}

rmSync(folder, { recursive: true, force: true })
mkdirSync(folder, { recursive: true })
for (const name of readdirSync(here).filter((file) => /(\.check|rows)\.ts$/.test(file))) {
  const file = ts.createSourceFile(
    name,
    readFileSync(join(here, name), 'utf8'),
    ts.ScriptTarget.Latest,
    true,
  )
  writeFileSync(join(folder, name), file.statements.map(inPositions).join(''))
}

// Most type tests are the same in several releases, and one copy of each is enough.
const releases = join(here, '../compat/releases')
const checksIn = (path) =>
  readdirSync(path)
    .filter((file) => file.endsWith('.check.ts'))
    .map((file) => join(path, file))
const textOf = (file) =>
  [file, join(file, '../rows.ts')].map((each) => readFileSync(each, 'utf8')).join()
const recorded = readdirSync(releases).flatMap((version) =>
  checksIn(join(releases, version, 'types')),
)
const current = checksIn(here).map(textOf)
const distinct = new Map(recorded.map((file) => [textOf(file), file]))
const imports = [...distinct]
  .filter(([text]) => !current.includes(text))
  .map(
    ([, file]) => `import '${relative(folder, file).replaceAll(sep, '/').replace(/ts$/, 'js')}'\n`,
  )
writeFileSync(join(folder, 'releases.check.ts'), imports.join(''))
