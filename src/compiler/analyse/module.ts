import type { Argument, CallExpression, Node, Program } from 'oxc-parser'
import { put } from '../../core/keys/collections.js'
import { bindingsOf } from './bindings.js'
import { type Imported, importsOf } from './imports.js'
import { isReference, isWrapper, unwrap } from './syntax.js'
import { walk } from './walk.js'

/** A `const` of the module itself. */
export interface Constant {
  value: Argument
  isExported: boolean
  /** Every identifier that may stand for it. */
  references: Node[]
}

/** A call or a name. `host` is the call that it is an argument of, perhaps inside a literal. */
export interface Use {
  node: Argument
  host: CallExpression | undefined
}

/** What the compiler needs to know of a module. */
export interface Module {
  /** Outer ones come before those inside them. */
  uses: Use[]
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

function hostOf(node: Node, ancestors: readonly Node[]): CallExpression | undefined {
  for (let at = ancestors.length - 1; at >= 0; node = ancestors[at--]) {
    const parent = ancestors[at]
    if (parent.type === 'CallExpression') return parent.callee === node ? undefined : parent
    if (!isWrapper(parent) && !/^(ArrayExpression|ObjectExpression|Property)$/.test(parent.type))
      break
  }
  return undefined
}

function declarationsOf(program: Program): {
  constants: Map<string, Constant>
  functions: Set<string>
} {
  const constants = new Map<string, Constant>()
  const functions = new Set<string>()
  for (const statement of program.body) {
    const isExported = statement.type === 'ExportNamedDeclaration'
    const node = isExported ? statement.declaration : statement
    if (node?.type === 'FunctionDeclaration' && node.id) functions.add(node.id.name)
    if (node?.type !== 'VariableDeclaration' || node.kind !== 'const') continue
    for (const { id, init } of node.declarations) {
      if (id.type === 'Identifier' && init)
        constants.set(id.name, { value: unwrap(init), isExported, references: [] })
    }
  }
  return { constants, functions }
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
  const { constants, functions } = declarationsOf(program)
  const identifiers = new Set<string>()
  const scopes = new Map<string, Node[]>()
  const uses: Use[] = []
  walk(program, childKeys, (node, ancestors) => {
    if (node.type === 'CallExpression') uses.push({ node, host: hostOf(node, ancestors) })
    else if (node.type === 'Identifier' || node.type === 'JSXIdentifier') {
      identifiers.add(node.name)
      if (constants.has(node.name) && isReference(node, ancestors[ancestors.length - 1])) {
        constants.get(node.name)!.references.push(node)
        uses.push({ node: node as Argument, host: hostOf(node, ancestors) })
      }
    }
    for (const { name, scope } of bindingsOf(node, ancestors)) {
      ;(scopes.get(name) ?? put('compiler', scopes, name, [])).push(scope)
    }
  })
  for (const [name, constant] of constants) {
    constant.references = constant.references.filter(
      (node) => !scopes.get(name)!.some((scope) => certainlyHides(scope, node)),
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
    constants: [...constants.values()],
    identifiers,
    declares: (name) => scopes.has(name) || imports.has(name),
    importAt,
    constantAt: (node) => constants.get(nameAt(node, 1)),
    isFunctionAt: (node) => functions.has(nameAt(node, 1)),
  }
}
