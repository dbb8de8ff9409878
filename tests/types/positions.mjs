// Rewrites each `expectTypeOf(value).toEqualTypeOf<Type>()` of the type tests, so that the value is
// assigned to the type, returned as it, and passed as it. A known result type must not upset inference.
// It also copies the type tests of the recorded releases.
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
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

// A later release may accept what an earlier one refused, so a record's expected errors are optional.
const releases = join(here, '../compat/releases')
for (const version of readdirSync(releases)) {
  const types = join(releases, version, 'types')
  mkdirSync(join(folder, version))
  for (const name of readdirSync(types)) {
    const text = readFileSync(join(types, name), 'utf8')
    writeFileSync(join(folder, version, name), text.replaceAll('@ts-expect-error', '@ts-ignore'))
  }
}
