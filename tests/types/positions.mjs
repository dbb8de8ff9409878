// Rewrites each `expectTypeOf(value).toEqualTypeOf<Type>()` of the type tests, so that the value is
// assigned to the type, returned as it, and passed as it. A known result type must not upset inference.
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
