// Signatures as a person would write them, without the parts that only steer inference.
import ts from 'typescript'

const LONGEST_LINE = 66

/** For each type that only steers inference, which of its arguments it stands for. */
const WRAPPERS = {
  Input: 0,
  Output: 0,
  NoInfer: 0,
  Columns: 0,
  Narrowed: 1,
  OtherKey: 0,
  Flat: 0,
}

/** `renamed` has the type parameters that stand for another, as `W` does in `T extends W`. */
function typeText(node, renamed) {
  if (ts.isArrayTypeNode(node) && node.elementType.typeName?.getText() === 'Flat')
    return `(${typeText(node.elementType, renamed)})[]`
  if (ts.isTypeReferenceNode(node)) {
    const name = node.typeName.getText()
    if (name in WRAPPERS) return typeText(node.typeArguments[WRAPPERS[name]], renamed)
    if (renamed.has(name)) return renamed.get(name)
    if (name === 'Picked') {
      const [row, names] = node.typeArguments
      const picked = ts.isTupleTypeNode(names)
        ? names.elements[0].getText()
        : `${names.getText()}[number]`
      return `Pick<${typeText(row, renamed)}, ${picked}>`
    }
    if (name === 'Truthy') return `Truthy<${typeText(node.typeArguments[0], renamed)}>`
  }
  let text = ''
  let end = node.getStart()
  ts.forEachChild(node, (child) => {
    text += node.getSourceFile().text.slice(end, child.getStart()) + typeText(child, renamed)
    end = child.end
  })
  return (text + node.getSourceFile().text.slice(end, node.end))
    .replace(/;?\s*\n\s*}/g, ' }')
    .replace(/\s*\n\s*/g, ' ')
}

function signatureOf(node) {
  const generics = [...(node.typeParameters ?? [])]
  const element = generics.find(({ constraint }) => constraint?.getText() === 'W')
  const renamed = new Map(element ? [['W', element.name.text]] : [])
  const parameters = node.parameters.filter(({ name }) => !name.getText().startsWith('_'))
  const parts = parameters.map((each) => typeText(each, renamed))
  const result = typeText(node.type, renamed)
  const kept = generics
    .filter(({ name }) => new RegExp(`\\b${name.text}\\b`).test(`${parts} ${result}`))
    .map(({ name, constraint }) =>
      constraint && name !== element?.name
        ? `${name.text} extends ${typeText(constraint, renamed)}`
        : name.text,
    )
  const start = `${node.name.text}${kept.length ? `<${kept.join(', ')}>` : ''}(`
  const line = `${start}${parts.join(', ')}): ${result}`
  return {
    text:
      line.length <= LONGEST_LINE || !parts.length
        ? line
        : `${start}\n${parts.map((part) => `  ${part},\n`).join('')}): ${result}`,
    // Numbered parameters, such as `step1` and `step2`, are documented as one list, `steps`.
    parameters: parameters.map((each) => ({
      name: each.name.getText().replace(/\d+$/, 's'),
      isOptional: !!each.questionToken,
      isList: !!each.dotDotDotToken || /\d$/.test(each.name.getText()),
    })),
  }
}

/** Whether an overload exists only for a stored step's inference, or for the wording of an error. */
const isForTheCompiler = (node) =>
  /_outsideAPipe|AnyKeys<|unknown extends T \? \[\]/.test(node.getText())

/**
 * The distinct overloads among some declarations, as `{ text, parameters }`. A constant or a type
 * gives its declaration as it is.
 */
export function readableSignatures(declarations) {
  const { statements } = ts.createSourceFile(
    'all.d.ts',
    declarations.join('\n'),
    ts.ScriptTarget.Latest,
    true,
  )
  const all = statements.flatMap((node) => {
    if (ts.isFunctionDeclaration(node)) return isForTheCompiler(node) ? [] : [signatureOf(node)]
    return [{ text: node.getText().replace(/^export (declare )?|;$/g, ''), parameters: [] }]
  })
  return all.filter(({ text }, at) => all.findIndex((other) => other.text === text) === at)
}
