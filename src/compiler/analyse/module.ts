import type { Argument, Node, Program } from 'oxc-parser'
import { put } from '../../core/keys/collections.js'
import { bindingsOf } from './bindings.js'
import { type Imported, importsOf } from './imports.js'
import { isHandedOn, type Place, placeOf } from './places.js'
import { isReference, unwrap } from './syntax.js'
import { walk } from './walk.js'

/** A `const` of the module, or of a block. */
export interface Constant {
  value: Argument
  /** The program or block that declares it. */
  scope: Node
  isExported: boolean
  /** Every identifier that may stand for it. */
  references: Node[]
}

/** A call or a name, and where it stands. */
export interface Use extends Place {
  node: Argument
}

/** What the compiler needs to know of a module. */
export interface Module {
  /** Outer ones come before those inside them. */
  uses: Use[]
  /** Where an import is handed on without being called, as in `cond ? minBy : maxBy`. */
  mentions: Argument[]
  /** Those of an outer scope come first. */
  constants: Constant[]
  /** Every identifier in it, whatever it stands for. */
  identifiers: Set<string>
  /** Whether it declares or imports a name anywhere. */
  declares(name: string): boolean
  /** The import that an expression certainly is. */
  importAt(node: Argument): Imported | undefined
  /** The constant that an expression certainly is. */
  constantAt(node: Argument): Constant | undefined
  /** Whether an expression is certainly a function that the module declares. */
  isFunctionAt(node: Argument): boolean
}

function functionsOf(program: Program): Set<string> {
  const functions = new Set<string>()
  for (const statement of program.body) {
    const node = statement.type === 'ExportNamedDeclaration' ? statement.declaration : statement
    if (node?.type === 'FunctionDeclaration' && node.id) functions.add(node.id.name)
  }
  return functions
}

/** The constants that a node declares, by name. */
function constantsOf(node: Node, ancestors: readonly Node[]): [string, Constant][] {
  if (node.type !== 'VariableDeclaration' || node.kind !== 'const') return []
  const isExported = ancestors[ancestors.length - 1].type === 'ExportNamedDeclaration'
  const scope = ancestors[ancestors.length - (isExported ? 2 : 1)]
  if (scope.type !== 'Program' && scope.type !== 'BlockStatement') return []
  return node.declarations.flatMap(({ id, init }): [string, Constant][] =>
    id.type === 'Identifier' && init
      ? [[id.name, { value: unwrap(init), scope, isExported, references: [] }]]
      : [],
  )
}

function append<T>(lists: Map<string, T[]>, name: string, item: T): void {
  ;(lists.get(name) ?? put('compiler', lists, name, [])).push(item)
}

const holds = (outer: Node, inner: Node): boolean =>
  outer.start <= inner.start && inner.end <= outer.end

/**
 * Whether a binding with this `scope` certainly shadows the name at `node`. A recorded scope may be
 * larger than the real one, so only these parts of it are sure.
 */
const certainlyHides = (scope: Node, node: Node): boolean =>
  /Function/.test(scope.type)
    ? holds((scope as { body: Node }).body, node) ||
      (scope as { params: Node[] }).params.includes(node)
    : /^(BlockStatement|For\w*Statement|CatchClause)$/.test(scope.type) && holds(scope, node)

export function moduleOf(program: Program, childKeys: Record<string, string[]>): Module {
  const imports = importsOf(program)
  const functions = functionsOf(program)
  const constants = new Map<string, Constant[]>()
  const identifiers = new Set<string>()
  const scopes = new Map<string, Node[]>()
  const uses: Use[] = []
  const mentions: Argument[] = []
  walk(program, childKeys, (node, ancestors) => {
    for (const [name, constant] of constantsOf(node, ancestors)) append(constants, name, constant)
    for (const { name, scope } of bindingsOf(node, ancestors)) append(scopes, name, scope)
  })
  walk(program, childKeys, (node, ancestors) => {
    const parent = ancestors[ancestors.length - 1]
    if (node.type === 'CallExpression') uses.push({ node, ...placeOf(node, ancestors) })
    if (
      /^(Identifier|MemberExpression)$/.test(node.type) &&
      importAt(node as Argument) &&
      isHandedOn(node, ancestors)
    )
      mentions.push(node as Argument)
    if (node.type !== 'Identifier' && node.type !== 'JSXIdentifier') return
    identifiers.add(node.name)
    if (!constants.has(node.name) || !isReference(node, parent)) return
    uses.push({ node: node as Argument, ...placeOf(node, ancestors) })
    for (const constant of constants.get(node.name)!) {
      const isHidden = scopesInside(constant, node.name).some((scope) =>
        certainlyHides(scope, node),
      )
      if (!holds(constant.scope, node) || isHidden) continue
      constant.references.push(node)
      constant.isExported ||= /^Export(Specifier|DefaultDeclaration)$/.test(parent.type)
    }
  })

  /** The scopes of the other declarations of a constant's name that may hide it. */
  function scopesInside({ scope: own }: Constant, name: string): Node[] {
    const all = scopes.get(name)!
    const ownPlace = all.indexOf(own)
    return all.filter((scope, at) => at !== ownPlace && holds(own, scope))
  }

  function constantAt(expression: Argument): Constant | undefined {
    const node = unwrap(expression)
    if (node.type !== 'Identifier') return undefined
    return constants
      .get(node.name)
      ?.find(
        (constant) =>
          holds(constant.scope, node) &&
          !scopesInside(constant, node.name).some((scope) => holds(scope, node)),
      )
  }

  /**
   * The name of an identifier, if exactly `count` declarations of that name are visible from it,
   * and else ''. An import has none, as imports are not counted.
   */
  function nameAt(expression: Argument, count: number): string {
    const node = unwrap(expression)
    if (node.type !== 'Identifier') return ''
    return (scopes.get(node.name) ?? []).filter((scope) => holds(scope, node)).length === count
      ? node.name
      : ''
  }

  function importAt(expression: Argument): Imported | undefined {
    const node = unwrap(expression)
    if (node.type !== 'MemberExpression') return imports.get(nameAt(node, 0))
    const namespace = node.computed ? undefined : imports.get(nameAt(node.object as Argument, 0))
    return namespace?.name === '*'
      ? { from: namespace.from, name: (node.property as { name: string }).name }
      : undefined
  }

  return {
    uses,
    mentions,
    constants: [...constants.values()]
      .flat()
      .sort((a, b) => a.scope.start - b.scope.start || a.value.start - b.value.start),
    identifiers,
    declares: (name) => scopes.has(name) || imports.has(name),
    importAt,
    constantAt,
    isFunctionAt: (node) => functions.has(nameAt(node, 1)),
  }
}
