// Signatures as a person would write them, without the parts that only steer inference.
import ts from 'typescript'

export interface Signature {
  text: string
  parameters: { name: string; isOptional: boolean }[]
}

const LONGEST_LINE = 66

/** For each type that only steers inference, which of its arguments it stands for. */
const WRAPPERS: Record<string, number> = {
  Input: 0,
  Output: 0,
  NoInfer: 0,
  Columns: 0,
  Narrowed: 1,
}

/** `renamed` has the type parameters that stand for another, as `W` does in `T extends W`. */
function typeText(node: ts.Node, renamed: Map<string, string>): string {
  if (ts.isTypeReferenceNode(node)) {
    const name = node.typeName.getText()
    if (name in WRAPPERS) return typeText(node.typeArguments![WRAPPERS[name]], renamed)
    if (renamed.has(name)) return renamed.get(name)!
    if (name === 'Truthy') return `Truthy<${typeText(node.typeArguments![0], renamed)}>`
    if (name === 'NotAFunction') return 'object'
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

function signatureOf(node: ts.FunctionDeclaration): Signature {
  const generics = [...(node.typeParameters ?? [])]
  const element = generics.find(({ constraint }) => constraint?.getText() === 'W')
  const renamed = new Map(element ? [['W', element.name.text]] : [])
  const parameters = node.parameters.filter(({ name }) => !name.getText().startsWith('_'))
  const parts = parameters.map((each) => typeText(each, renamed))
  const result = typeText(node.type!, renamed)
  const kept = generics
    .filter(({ name }) => new RegExp(`\\b${name.text}\\b`).test(`${parts} ${result}`))
    .map(({ name, constraint }) =>
      constraint && name !== element?.name
        ? `${name.text} extends ${typeText(constraint, renamed)}`
        : name.text,
    )
  const start = `${node.name!.text}${kept.length ? `<${kept.join(', ')}>` : ''}(`
  const line = `${start}${parts.join(', ')}): ${result}`
  return {
    text:
      line.length <= LONGEST_LINE || !parts.length
        ? line
        : `${start}\n${parts.map((part) => `  ${part},\n`).join('')}): ${result}`,
    parameters: parameters.map((each) => ({
      name: each.name.getText(),
      isOptional: !!(each.questionToken ?? each.dotDotDotToken),
    })),
  }
}

/** Whether an overload exists only for a stored step's inference, or for the wording of an error. */
const isForTheCompiler = (node: ts.FunctionDeclaration): boolean =>
  /_outsideAPipe|AnyKeys<|unknown extends T \? \[\]/.test(node.getText())

/** The distinct overloads among some declarations. A constant gives its declaration. */
export function readableSignatures(declarations: string[]): Signature[] {
  const { statements } = ts.createSourceFile(
    'all.d.ts',
    declarations.join('\n'),
    ts.ScriptTarget.Latest,
    true,
  )
  const all = statements.flatMap((node): Signature[] => {
    if (ts.isFunctionDeclaration(node)) return isForTheCompiler(node) ? [] : [signatureOf(node)]
    return [{ text: node.getText().replace(/^export (declare )?|;$/g, ''), parameters: [] }]
  })
  return all.filter(({ text }, at) => all.findIndex((other) => other.text === text) === at)
}
