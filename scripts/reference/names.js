// The types that let a property name stand for a callback (src/core/arguments/names.ts). The
// reference shows `Name` where one is taken, and the other types as they are for a callback.
import ts from 'typescript'
import { targetOf } from './declarations.js'

export const NAME = ts.factory.createTypeReferenceNode('Name')

/** Whether an export is one of these types. They are exported only for the declarations of users' own steps. */
export const isNameHelper = ({ name, module }) =>
  (module === 'core/arguments/names' && name !== 'Numeric') || NAME_TYPES.includes(name)

/** What the page of types has in their place. */
export const NAME_MEMBER = {
  name: 'Name',
  text: `In this reference, the name of one of the element's properties, which stands for the function that reads it.
Only a property whose values fit is allowed, so \`summing\` takes a numeric one. [Concepts](concepts.md#property-names) has the rule.
The exported type has parameters, and like the other types that infer a name, it is not meant for your own code.`,
  signatures: ['type Name = string'],
  helperTypes: [],
}

/** The types whose values are property names. */
const NAME_TYPES = ['Name', 'NameOf', 'AnyNameOf', 'MatchingName', 'ComparedName', 'Late']

function isNameType(node) {
  const target = targetOf(node)
  return !!target && ts.isTypeAliasDeclaration(target) && NAME_TYPES.includes(target.name.text)
}

/** Whether a type parameter exists only to hold names. An alias calls it `N extends string`. */
export function holdsName(node) {
  if (!node || !ts.isTypeParameterDeclaration(node)) return false
  const { name, constraint, default: fallback } = node
  if (!constraint) return !!fallback && isNameType(fallback)
  return ts.isTypeAliasDeclaration(node.parent)
    ? /^N\d*$/.test(name.text) && constraint.kind === ts.SyntaxKind.StringKeyword
    : isNameType(constraint) && fallback?.kind === ts.SyntaxKind.NeverKeyword
}

/** Whether a type takes a name, as `NameOf<T>` and `` `${N}` `` do. */
export const takesName = (node) =>
  ts.isTemplateLiteralTypeNode(node)
    ? holdsName(targetOf(node.templateSpans[0].type))
    : isNameType(node) || holdsName(targetOf(node))

const asksForCallback = (node) =>
  ts.isConditionalTypeNode(node) &&
  node.extendsType.getText() === '[never]' &&
  ts.isTupleTypeNode(node.checkType) &&
  holdsName(targetOf(node.checkType.elements[0]))

/** `K` for `[N] extends [never] ? K : …`, and for an alias of that, such as `ValueOf<T, N, K>`. */
export function forCallback(node) {
  if (asksForCallback(node)) return node.trueType
  const alias = targetOf(node)
  if (!alias || !ts.isTypeAliasDeclaration(alias)) return undefined
  // The rest of this intersection only shortens the type error for a wrong name.
  if (alias.name.text === 'KeyFunction') return alias.type.types[0]
  if (!asksForCallback(alias.type)) return undefined
  const { trueType } = alias.type
  if (ts.isToken(trueType)) return ts.factory.createKeywordTypeNode(trueType.kind)
  return node.typeArguments[alias.typeParameters.indexOf(targetOf(trueType))]
}
