import type { Argument, Expression, Node } from 'oxc-parser'

const WRAPPERS = [
  'ParenthesizedExpression',
  'TSAsExpression',
  'TSSatisfiesExpression',
  'TSNonNullExpression',
  'TSTypeAssertion',
]

export const isWrapper = ({ type }: Node): boolean => WRAPPERS.includes(type)

/** The expression inside any parentheses and type assertions. */
export function unwrap(node: Argument): Argument {
  while (isWrapper(node)) node = (node as { expression: Expression }).expression
  return node
}

export const isSpread = (node: Node | null): boolean => node?.type === 'SpreadElement'

/** Whether an identifier may be a use of a variable, and not a declared name or that of a member. */
export function isReference(node: Node, parent: Node): boolean {
  if (parent.type === 'VariableDeclarator') return parent.id !== node
  const { key, property, computed, shorthand } = parent as {
    key?: Node
    property?: Node
    computed?: boolean
    shorthand?: boolean
  }
  if (shorthand) return (parent as { value?: unknown }).value === node
  return !!computed || (key !== node && property !== node)
}

/** Whether the syntax proves a function that is not `async`. */
export function isPlainFunction(node: Argument): boolean {
  const inner = unwrap(node)
  return (
    (inner.type === 'ArrowFunctionExpression' || inner.type === 'FunctionExpression') &&
    !inner.async
  )
}

/** Whether the syntax proves that a callback cannot see more than its first `count` arguments. */
export function seesAtMost(node: Argument, count: number): boolean {
  const inner = unwrap(node)
  return (
    inner.type === 'ArrowFunctionExpression' &&
    inner.params.length <= count &&
    inner.params.every(({ type }) => type !== 'RestElement')
  )
}

export function literalOf(node: Argument | null | undefined): unknown {
  const inner = node && unwrap(node)
  return inner?.type === 'Literal' ? inner.value : undefined
}

/** The property name that an argument is, if it is a string literal. */
export function nameOf(node: Argument): string | undefined {
  const literal = literalOf(node)
  return typeof literal === 'string' ? literal : undefined
}

/** Whether the syntax proves a property name, or a function that is not `async`. */
export const isPlainPicker = (node: Argument): boolean =>
  nameOf(node) !== undefined || isPlainFunction(node)

/** The members of an array literal without holes or spreads. */
export function elementsOf(node: Argument): Argument[] | undefined {
  const inner = unwrap(node)
  if (inner.type !== 'ArrayExpression') return undefined
  return inner.elements.some((element) => !element || isSpread(element))
    ? undefined
    : (inner.elements as Argument[])
}

/**
 * The members of an object literal, if the object is sure to have exactly the names that the source
 * shows, in that order.
 */
export function membersOf(node: Argument): Map<string, Argument> | undefined {
  const inner = unwrap(node)
  if (inner.type !== 'ObjectExpression') return undefined
  const members = new Map<string, Argument>()
  for (const member of inner.properties) {
    if (member.type !== 'Property' || member.computed || member.method || member.kind !== 'init')
      return undefined
    const name =
      member.key.type === 'Identifier' ? member.key.name : literalOf(member.key as Argument)
    // `__proto__` sets the prototype, and an integer goes to the front.
    if (typeof name !== 'string' || /^(__proto__|\d+)$/.test(name) || members.has(name))
      return undefined
    members.set(name, member.value)
  }
  return members
}
