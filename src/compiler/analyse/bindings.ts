import type { Node } from 'oxc-parser'

const FUNCTION_SCOPE =
  /^(Program|Function(Declaration|Expression)|ArrowFunctionExpression|StaticBlock|TSModuleBlock)$/
const BLOCK_SCOPE =
  /^(Program|BlockStatement|For(In|Of)?Statement|SwitchStatement|StaticBlock|TSModuleBlock)$/

/**
 * A declared name, and the node within which it is visible. The node may be larger than the real
 * scope, but never smaller.
 */
export interface Binding {
  name: string
  scope: Node
}

function namesIn(pattern: Node | null | undefined): string[] {
  switch (pattern?.type) {
    case 'Identifier':
      return [pattern.name]
    case 'ObjectPattern':
      return pattern.properties.flatMap(namesIn)
    case 'ArrayPattern':
      return pattern.elements.flatMap(namesIn)
    case 'Property':
      return namesIn(pattern.value)
    case 'AssignmentPattern':
    case 'TSQualifiedName':
      return namesIn(pattern.left)
    case 'RestElement':
      return namesIn(pattern.argument)
    case 'TSParameterProperty':
      return namesIn(pattern.parameter)
    default:
      return []
  }
}

/** What a node declares, imports aside. `ancestors` run from the program inwards. */
export function bindingsOf(node: Node, ancestors: readonly Node[]): Binding[] {
  const within = (scope: Node, patterns: (Node | null | undefined)[]): Binding[] =>
    patterns.flatMap(namesIn).map((name) => ({ name, scope }))
  function nearest(kind: RegExp): Node {
    const scope = [...ancestors].reverse().find(({ type }) => kind.test(type))!
    // What a namespace exports is also seen in its other declarations.
    return scope.type === 'TSModuleBlock' ? ancestors[0] : scope
  }
  switch (node.type) {
    case 'VariableDeclaration':
      return within(
        nearest(node.kind === 'var' ? FUNCTION_SCOPE : BLOCK_SCOPE),
        node.declarations.map(({ id }) => id),
      )
    case 'FunctionDeclaration':
      return [...within(nearest(BLOCK_SCOPE), [node.id]), ...within(node, node.params)]
    case 'FunctionExpression':
    case 'ArrowFunctionExpression':
      return within(node, [node.id, ...node.params])
    case 'ClassExpression':
      return within(node, [node.id])
    case 'CatchClause':
      return within(node, [node.param])
    case 'TSEnumMember':
      return within(ancestors[ancestors.length - 1], [node.id])
    case 'ClassDeclaration':
    case 'TSEnumDeclaration':
    case 'TSModuleDeclaration':
    case 'TSImportEqualsDeclaration':
      return within(nearest(BLOCK_SCOPE), [node.id])
    default:
      return []
  }
}
