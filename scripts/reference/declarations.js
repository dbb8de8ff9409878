// The built declarations, and what the names in them refer to. Two files may use one name for
// different types, so a type is never looked up by its text.
import { join } from 'node:path'
import ts from 'typescript'
import { root } from '../bundle.js'
import { ENTRIES, exportsOf } from '../exports.js'

export const ALL_ENTRIES = [...ENTRIES, 'pipefold/compiler']

const pathOf = (module) => join(root, 'dist/types', `${module}.d.ts`)
const EXPORTS = ALL_ENTRIES.flatMap((entry) => exportsOf(entry))

const program = ts.createProgram(
  EXPORTS.map(({ module }) => pathOf(module)),
  { module: ts.ModuleKind.NodeNext, noLib: true, types: [] },
)
const checker = program.getTypeChecker()

/** The statements that declare an export: one, or one for each overload. */
export const statementsOf = ({ name, module }) =>
  program
    .getSourceFile(pathOf(module))
    .statements.filter(
      (node) => (node.name ?? node.declarationList?.declarations[0].name)?.text === name,
    )

const PUBLIC = new Set(EXPORTS.flatMap(statementsOf))

/** The type parameter, alias or interface of ours that `node` refers to, if it is such a reference. */
export function targetOf(node) {
  const name = ts.isExpressionWithTypeArguments(node) ? node.expression : node.typeName
  const symbol = name?.parent && checker.getSymbolAtLocation(name)
  if (!symbol) return undefined
  const { declarations } =
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol
  const target = declarations?.findLast((each) => !ts.isVariableDeclaration(each))
  return target?.getSourceFile().fileName.includes('/dist/types/') ? target : undefined
}

export const isNamedType = (node) =>
  ts.isTypeAliasDeclaration(node) || ts.isInterfaceDeclaration(node)

/** Whether a declaration is of a type that no entry exports. */
export const isPrivateType = (node) => isNamedType(node) && !PUBLIC.has(node)

/** All that a node refers to, however deep in it. */
export function targetsIn(node) {
  const targets = [targetOf(node) ?? []].flat()
  ts.forEachChild(node, (child) => void targets.push(...targetsIn(child)))
  return targets
}
