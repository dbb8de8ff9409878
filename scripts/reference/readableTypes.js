// Types without the parts that only steer inference. They are rewritten as trees and not as text, so
// that TypeScript puts in the parentheses that keep their meaning.
import ts from 'typescript'
import { isNamedType, isPrivateType, targetOf } from './declarations.js'
import { forCallback, holdsName, NAME, takesName } from './names.js'

const { factory } = ts

/** For each type that only steers inference, which of its arguments it stands for. */
const WRAPPERS = new Map(
  Object.entries({
    Input: 0,
    Output: 0,
    NoInfer: 0,
    Columns: 0,
    Narrowed: 1,
    OtherKey: 0,
    Flat: 0,
    KeyArgument: 0,
    GivenBy: 0,
  }),
)

const isParameter = (node) => !!node && ts.isTypeParameterDeclaration(node)

/** In `T extends W`, `W` is the wider type that a callback may take. This gives `T` for `W`. */
export const narrowerOf = (parameter) =>
  parameter.name.text === 'W'
    ? parameter.parent.typeParameters?.find(
        ({ constraint }) => constraint && targetOf(constraint) === parameter,
      )
    : undefined

/** This type also serves a call without options, which takes no Date. */
const keepsGiven = (alias) => alias?.name?.text === 'KeyOfDate'

function withoutSteering(node) {
  if (!ts.isTypeReferenceNode(node)) return undefined
  const target = targetOf(node)
  if (isParameter(target)) {
    if (target.name.text === 'Given' && ts.isFunctionDeclaration(target.parent))
      return factory.createTypeReferenceNode('PeriodOptions')
    const narrower = narrowerOf(target)
    return narrower && factory.updateTypeReferenceNode(node, narrower.name)
  }
  const { typeName, typeArguments: [first, second] = [] } = node
  if (WRAPPERS.has(typeName.text)) return node.typeArguments[WRAPPERS.get(typeName.text)]
  // A date is shown as for a call that has a `timeZone`. The doc comment says which dates need one.
  if (typeName.text === 'DateFor' && !keepsGiven(targetOf(first)?.parent))
    return factory.createTypeReferenceNode('DateLike')
  if (typeName.text === 'Inferring')
    return factory.createKeywordTypeNode(ts.SyntaxKind.UnknownKeyword)
  if (typeName.text === 'DatePicker') return target.type
  if (typeName.text === 'Truthy' && second)
    return factory.createTypeReferenceNode(typeName, [first])
  // A longer list of names may lack some at run time, which `Pick` cannot say.
  if (typeName.text === 'Picked' && second.elements?.length === 1)
    return factory.createTypeReferenceNode('Pick', [first, second.elements[0]])
  return undefined
}

/** Puts `Name` first in a union, once, and drops `unknown` from an intersection. */
function tidied(node) {
  if (ts.isParenthesizedTypeNode(node) && ts.isToken(node.type)) return node.type
  if (ts.isUnionTypeNode(node) && node.types.includes(NAME))
    return factory.createUnionTypeNode([NAME, ...node.types.filter((type) => type !== NAME)])
  if (!ts.isIntersectionTypeNode(node)) return node
  const types = node.types.filter(({ kind }) => kind !== ts.SyntaxKind.UnknownKeyword)
  return types.length === 1 ? types[0] : factory.createIntersectionTypeNode(types)
}

/** Whether a type parameter holds a name, or the options that a private type was `Given`. */
const isHidden = (node) =>
  holdsName(node) ||
  (isParameter(node) &&
    node.name.text === 'Given' &&
    isPrivateType(node.parent) &&
    !keepsGiven(node.parent))

/** Leaves out the hidden type parameters, and the arguments for them. */
function withoutHidden(node) {
  if (isHidden(node)) return undefined
  const target = targetOf(node)
  if (!target || !isNamedType(target) || !target.typeParameters?.some(isHidden)) return node
  const kept = node.typeArguments.filter((_, at) => !isHidden(target.typeParameters[at]))
  return factory.createTypeReferenceNode(node.typeName, kept)
}

/** A type parameter that is called `Name` would be taken for a property name. */
const isCalledName = (node) =>
  ts.isIdentifier(node) &&
  node.text === 'Name' &&
  (isParameter(node.parent) || isParameter(targetOf(node.parent)))

/** `node` as the reference shows it. With `keepsSteering`, only the types for property names change. */
export function readable(node, keepsSteering = false) {
  const visit = (each) => readable(each, keepsSteering)
  if (takesName(node)) return NAME
  if (isCalledName(node)) return factory.createIdentifier('Prop')
  const simpler = forCallback(node) ?? (keepsSteering ? undefined : withoutSteering(node))
  if (simpler) return visit(simpler)
  const kept = withoutHidden(node)
  return kept && tidied(ts.visitEachChild(kept, visit, undefined))
}

export const mentionsName = (node) => node === NAME || !!ts.forEachChild(node, mentionsName)

/** The text of a node that comes from `file`. */
export const textOf = (node, file, { removeComments = true } = {}) =>
  ts.createPrinter({ removeComments }).printNode(ts.EmitHint.Unspecified, node, file)
