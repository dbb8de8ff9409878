// Turns a release's declarations into probes: code that uses an export as that release allowed.
import ts from 'typescript'

/** Stands for the module that a probe is aimed at. */
export const TARGET = '$target'

const listOf = (nodes, textOf) => (nodes?.length ? `<${nodes.map(textOf).join(', ')}>` : '')
const declared = (typeParameters) => listOf(typeParameters, (each) => each.getText())
const applied = (typeParameters) => listOf(typeParameters, ({ name }) => name.text)

/** A function with the overload's own signature, which hands its arguments on and returns the result. */
function forwarder({ name, typeParameters, parameters, type }, typeArguments) {
  const args = parameters.map((each, at) => `${each.dotDotDotToken ? '...' : ''}p${at}`)
  const own = parameters.map(
    (each, at) => `${args[at]}${each.questionToken ? '?' : ''}: ${each.type.getText()}`,
  )
  return `${declared(typeParameters)}(${own}): ${type.getText()} => ${TARGET}.${name.text}${typeArguments}(${args})`
}

function probesOf(node, name, overload) {
  if (ts.isFunctionDeclaration(node)) {
    return [
      [`${name}, overload ${overload}, inferred`, forwarder(node, '')],
      [
        `${name}, overload ${overload}, with type arguments`,
        forwarder(node, applied(node.typeParameters)),
      ],
    ]
  }
  if (ts.isVariableStatement(node))
    return [[`${name}, as a value`, `(): typeof ${name} => ${TARGET}.${name}`]]
  const generics = declared(node.typeParameters)
  const before = name + applied(node.typeParameters)
  const now = `${TARGET}.${before}`
  const concrete = name + listOf(node.typeParameters, () => 'string')
  return [
    [`${name}, of strings`, `(value: ${concrete}): ${TARGET}.${concrete} => value`],
    [`${name}, given`, `${generics}(value: ${before}): ${now} => value`],
    [`${name}, received`, `${generics}(value: ${now}): ${before} => value`],
  ]
}

/** `[id, code]` for each probe of an export. The code belongs in the file that declares it. */
export function probesFor(name, fileText) {
  const { statements } = ts.createSourceFile('file.ts', fileText, ts.ScriptTarget.Latest, true)
  return statements
    .filter((node) => (node.name ?? node.declarationList?.declarations[0].name)?.text === name)
    .flatMap((node, at) => probesOf(node, name, at + 1))
    .map(([id, code]) => [id, code.replace(/\s+/g, ' ')])
}
