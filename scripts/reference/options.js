// The members of a record that a function takes, such as its options, with their doc comments.
import ts from 'typescript'
import { targetOf } from './declarations.js'
import { textOf } from './readableTypes.js'

/** The properties of all the records that a value of a type may be, or may be a list of. */
function propertiesOf(node, seen = new Set()) {
  if (!node || seen.has(node) || ts.isFunctionLike(node) || ts.isMappedTypeNode(node)) return []
  seen.add(node)
  const inside = (...nodes) => nodes.flatMap((each) => propertiesOf(each, seen))
  if (ts.isPropertySignature(node)) return ts.isIdentifier(node.name) ? [node] : []
  if (ts.isTypeParameterDeclaration(node)) return inside(node.constraint)
  if (ts.isInterfaceDeclaration(node))
    return inside(...node.members, ...(node.heritageClauses ?? []))
  if (ts.isTypeAliasDeclaration(node)) return inside(node.type)
  if (ts.isConditionalTypeNode(node)) return inside(node.trueType, node.falseType)
  if (node.typeName?.text === 'Omit') {
    const [record, omitted] = node.typeArguments
    return propertiesOf(record).filter(({ name }) => !omitted.getText().includes(`'${name.text}'`))
  }
  if (targetOf(node)) return inside(targetOf(node))
  const children = []
  ts.forEachChild(node, (child) => void children.push(child))
  return inside(...children)
}

const commentOf = ({ jsDoc }) =>
  ts.getTextOfJSDocComment(jsDoc?.at(-1).comment)?.replace(/\s+/g, ' ')

/** The type of an option, unless it names one of ours, which means little outside its declaration. */
function plainTypeOf(property) {
  const isPlain = (node) =>
    !targetOf(node) &&
    !ts.isTypeLiteralNode(node) &&
    !ts.forEachChild(node, (each) => !isPlain(each))
  if (!isPlain(property.type)) return undefined
  const text = textOf(property.type, property.getSourceFile()).replace(/ \| undefined$/, '')
  return text === 'unknown' ? undefined : text
}

/** The members of the records among some types, as `{ name, type, text, options }`. */
export function optionsOf(types, outer = []) {
  const all = types
    .flatMap((type) => propertiesOf(type))
    .filter(
      (each) =>
        !outer.includes(each) && !/^(never|undefined)( \| undefined)?$/.test(each.type.getText()),
    )
  return [...new Set(all.map(({ name }) => name.text))].map((name) => {
    const properties = all.filter((each) => each.name.text === name)
    const main = properties.find(commentOf) ?? properties[0]
    const inner = properties.map(({ type }) => type)
    return {
      name,
      type: plainTypeOf(main),
      text: commentOf(main),
      options: optionsOf(inner, [...outer, ...all]),
    }
  })
}
