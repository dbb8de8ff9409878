// Signatures as a person would write them, and the definitions of the private types that they name.
import { format } from 'prettier'
import ts from 'typescript'
import { isPrivateType, targetOf, targetsIn } from './declarations.js'
import { readable, narrowerOf, textOf } from './readableTypes.js'

const { factory, SyntaxKind } = ts

/** The width of the site's column. */
const WIDTH = 72
const STYLE = {
  parser: 'typescript',
  semi: false,
  singleQuote: true,
  printWidth: WIDTH,
  objectWrap: 'collapse',
}

const laidOut = async (code) =>
  (await format(code, STYLE)).replace(/^(export )?(declare )?/gm, '').trim()

/** Whether an overload only repeats others, for the sake of inference or for the wording of an error. */
const isForTheCompiler = (node) =>
  /_outsideAPipe|AnyKeys<| is N & |unknown extends T \? \[\]/.test(node.getText())

/** A default says what a call gives without an optional argument. These say nothing. */
const isEmptyDefault = (type) =>
  type.kind === SyntaxKind.UnknownKeyword || type.kind === SyntaxKind.NeverKeyword

function readableTypeParameter(parameter) {
  const { name, constraint, default: fallback } = parameter
  const bound = constraint && targetOf(constraint)
  return factory.createTypeParameterDeclaration(
    undefined,
    readable(name),
    constraint && !(bound && narrowerOf(bound) === parameter) ? readable(constraint) : undefined,
    fallback && !isEmptyDefault(fallback) ? readable(fallback) : undefined,
  )
}

/** The parameters that a caller gives. */
export const parametersOf = (overload) =>
  overload.parameters.filter(({ name }) => !name.getText().startsWith('_'))

function readableOverload(overload) {
  const parameters = parametersOf(overload).map((each) => readable(each))
  const result = readable(overload.type)
  const used = new Set([...parameters, result].flatMap(targetsIn))
  const generics = new Map(overload.typeParameters?.map((each) => [each, undefined]))
  // A constraint may name another type parameter, which then joins the set.
  for (const target of used) {
    if (!generics.has(target)) continue
    generics.set(target, readableTypeParameter(target))
    for (const other of targetsIn(generics.get(target))) used.add(other)
  }
  const kept = [...generics.values()].filter(Boolean)
  const typeParameters = kept.length ? kept : undefined
  return factory.createMethodSignature(
    undefined,
    overload.name.text,
    undefined,
    typeParameters,
    parameters,
    result,
  )
}

/**
 * The distinct overloads among the statements of an export, as `{ declared, shown }`, which are both
 * nodes. A constant or a type is one such pair.
 */
export function overloadsOf(statements) {
  const all = statements
    .filter((node) => !ts.isFunctionDeclaration(node) || !isForTheCompiler(node))
    .map((declared) => ({
      declared,
      shown: ts.isFunctionDeclaration(declared)
        ? readableOverload(declared)
        : readable(declared, true),
    }))
  const texts = all.map(({ declared, shown }) => textOf(shown, declared.getSourceFile()))
  return all.filter((_, at) => texts.indexOf(texts[at]) === at)
}

export async function signatureOf({ declared, shown }) {
  const file = declared.getSourceFile()
  if (ts.isFunctionDeclaration(declared)) {
    // Prettier takes a signature without a keyword only as the member of a type.
    const text = await format(`interface $ { ${textOf(shown, file)} }`, {
      ...STYLE,
      printWidth: WIDTH + 2,
    })
    return text
      .trim()
      .split('\n')
      .slice(1, -1)
      .map((line) => line.slice(2))
      .join('\n')
  }
  // The page has the doc comment of the whole already, but not those of the members.
  return laidOut(textOf(shown, file, { removeComments: false }).replace(/^\/\*\*[^]*?\*\//, ''))
}

/** The private types that some overloads name, directly or not, as `{ name, text }`. */
export function helperTypesOf(overloads) {
  const privateIn = (node) => targetsIn(node).filter(isPrivateType)
  const named = new Set(overloads.flatMap(({ shown }) => privateIn(shown)))
  for (const node of named) for (const other of privateIn(readable(node))) named.add(other)
  return Promise.all(
    [...named].map(async (node) => ({
      name: node.name.text,
      text: await laidOut(textOf(readable(node), node.getSourceFile(), { removeComments: false })),
    })),
  )
}
