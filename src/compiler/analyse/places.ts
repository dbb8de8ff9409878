// What an expression's ancestors say about it. `ancestors` run from the program inwards.
import type { CallExpression, Node } from 'oxc-parser'
import { isReference, isWrapper } from './syntax.js'

export interface Place {
  /** The call that it is an argument of, perhaps inside a literal. */
  host: CallExpression | undefined
  /** The value of the declaration that it is, or is a member of. An `export default` counts as one. */
  declared: { value: Node; isDefaultExport: boolean } | undefined
  /** Whether it runs when the module loads, and is neither called nor read from on the spot. */
  isLoadTimeValue: boolean
}

const isLiteralPart = (node: Node): boolean =>
  isWrapper(node) || /^(ArrayExpression|ObjectExpression|Property)$/.test(node.type)

/** The nearest ancestor that is not `skipped`, and its child on the way to `node`. */
function climb(
  node: Node,
  ancestors: readonly Node[],
  skipped: (node: Node) => boolean,
): [Node, Node] {
  let at = ancestors.length - 1
  while (skipped(ancestors[at])) node = ancestors[at--]
  return [ancestors[at], node]
}

/** Whether it starts a longer expression, as `f(x)` does in `f(x)(y)` and `f(x).y`. */
function isHead(node: Node, ancestors: readonly Node[]): boolean {
  const [parent, child] = climb(node, ancestors, isWrapper)
  const { callee, object, tag } = parent as { callee?: Node; object?: Node; tag?: Node }
  return [callee, object, tag].includes(child)
}

export function placeOf(node: Node, ancestors: readonly Node[]): Place {
  const [parent, child] = climb(node, ancestors, isLiteralPart)
  const isDefaultExport = parent.type === 'ExportDefaultDeclaration'
  return {
    host: parent.type === 'CallExpression' && parent.callee !== child ? parent : undefined,
    declared:
      isDefaultExport || parent.type === 'VariableDeclarator'
        ? { value: child, isDefaultExport }
        : undefined,
    isLoadTimeValue:
      !isHead(node, ancestors) &&
      !ancestors.some(({ type }) => /Function|Class|TSModule/.test(type)),
  }
}

/** Whether a name is used as a value, without being called. */
export function isHandedOn(node: Node, ancestors: readonly Node[]): boolean {
  const [parent, child] = climb(node, ancestors, isWrapper)
  return isReference(child, parent) && !isHead(node, ancestors) && !/^(TS|Import)/.test(parent.type)
}
