// A doc comment's example leaves out its imports. A page shows them, so that the code can be copied.
import ts from 'typescript'

const FP_TS_MODULES = { O: 'Option', E: 'Either', N: 'number' }

/** The names that some code uses and does not declare. */
function freeNames(code: string): Set<string> {
  const [used, declared] = [new Set<string>(), new Set<string>()]
  function visit(node: ts.Node): void {
    if (ts.isIdentifier(node)) {
      const { parent } = node
      const isNameOfParent = (parent as { name?: ts.Node }).name === node
      if (!isNameOfParent || ts.isShorthandPropertyAssignment(parent)) used.add(node.text)
      else if (
        ts.isVariableDeclaration(parent) ||
        ts.isParameter(parent) ||
        ts.isBindingElement(parent)
      )
        declared.add(node.text)
    }
    ts.forEachChild(node, visit)
  }
  visit(ts.createSourceFile('example.ts', code, ts.ScriptTarget.Latest, true))
  return new Set([...used].filter((name) => !declared.has(name)))
}

/** `exports` has the names of each entry of pipefold. */
export function withImports(example: string, exports: Map<string, string[]>): string {
  const free = freeNames(example)
  const namespaces = Object.entries(FP_TS_MODULES)
    .filter(([name]) => free.has(name))
    .map(([name, module]) => `import * as ${name} from 'fp-ts/lib/${module}.js'`)
  const named = [['fp-ts/lib/Apply.js', ['sequenceS', 'sequenceT']] as const, ...exports].flatMap(
    ([from, names]) => {
      const needed = names.filter((name) => free.has(name)).sort()
      return needed.length ? [`import { ${needed.join(', ')} } from '${from}'`] : []
    },
  )
  return `${[...namespaces, ...named].join('\n')}\n\n${example}`
}
