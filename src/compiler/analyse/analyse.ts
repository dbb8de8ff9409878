import type { Argument, CallExpression, Node, Program } from 'oxc-parser'
import { put } from '../../core/keys/collections.js'
import { bindingsOf } from './bindings.js'
import { unwrap } from './syntax.js'

const FP_TS_PIPE = /^fp-ts\/(lib\/|es6\/)?(function|pipeable)(\.js)?$/

/** An export of a module. `name` is `*` for its namespace. */
interface Imported {
  from: string
  name: string
}

export interface PipeCall {
  call: CallExpression
  /** fp-ts's `pipe` does not check its steps. */
  library: 'pipefold' | 'fp-ts'
}

/** What the compiler needs to know of a module. */
export interface Module {
  pipes: PipeCall[]
  /** Every identifier in it, whatever it stands for. */
  identifiers: Set<string>
  /** Where its first import of pipefold ends. */
  importsEnd: number
  /** Whether it declares or imports a name anywhere. */
  declares(name: string): boolean
  /** The export of pipefold that an expression certainly is. */
  exportAt(node: Argument): string | undefined
}

function importsOf(program: Program): Map<string, Imported> {
  const imports = new Map<string, Imported>()
  for (const statement of program.body) {
    if (statement.type !== 'ImportDeclaration') continue
    for (const specifier of statement.specifiers) {
      const imported = specifier.type === 'ImportSpecifier' ? specifier.imported : undefined
      const whole = specifier.type === 'ImportNamespaceSpecifier' ? '*' : 'default'
      const name = !imported
        ? whole
        : imported.type === 'Identifier'
          ? imported.name
          : imported.value
      imports.set(specifier.local.name, { from: statement.source.value, name })
    }
  }
  return imports
}

/** Visits every node in source order. It does not recurse, as a long chain of `+` is a deep tree. */
function walk(
  program: Program,
  childKeys: Record<string, string[]>,
  visit: (node: Node, ancestors: Node[]) => void,
): void {
  const ancestors: Node[] = []
  const pending: [Node, number][] = [[program, 0]]
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [node, depth] = next
    ancestors.length = depth
    visit(node, ancestors)
    ancestors.push(node)
    const fields = node as unknown as Record<string, Node | (Node | null)[] | null>
    const children = (childKeys[node.type] ?? []).flatMap((key) => fields[key] ?? [])
    for (const child of children.reverse()) if (child) pending.push([child, depth + 1])
  }
}

export function analyse(program: Program, childKeys: Record<string, string[]>): Module {
  const imports = importsOf(program)
  const identifiers = new Set<string>()
  const scopes = new Map<string, Node[]>()
  const calls: CallExpression[] = []
  walk(program, childKeys, (node, ancestors) => {
    if (node.type === 'Identifier' || node.type === 'JSXIdentifier') identifiers.add(node.name)
    else if (node.type === 'CallExpression') calls.push(node)
    for (const { name, scope } of bindingsOf(node, ancestors)) {
      ;(scopes.get(name) ?? put('compiler', scopes, name, [])).push(scope)
    }
  })

  function importAt(expression: Argument): Imported | undefined {
    const node = unwrap(expression)
    if (node.type === 'Identifier') {
      const imported = imports.get(node.name)
      const shadows = ({ start, end }: Node): boolean => start <= node.start && node.end <= end
      return imported && !scopes.get(node.name)?.some(shadows) ? imported : undefined
    }
    if (node.type !== 'MemberExpression' || node.computed || node.object.type !== 'Identifier')
      return undefined
    const namespace = importAt(node.object)
    return namespace?.name === '*' ? { from: namespace.from, name: node.property.name } : undefined
  }

  const pipes = calls.flatMap((call): PipeCall[] => {
    const callee = call.optional ? undefined : importAt(call.callee)
    if (callee?.name !== 'pipe') return []
    if (callee.from === 'pipefold') return [{ call, library: 'pipefold' }]
    return FP_TS_PIPE.test(callee.from) ? [{ call, library: 'fp-ts' }] : []
  })
  const anchor = program.body.find(
    (node) => node.type === 'ImportDeclaration' && node.source.value === 'pipefold',
  )
  return {
    pipes: anchor ? pipes : [],
    identifiers,
    importsEnd: anchor?.end ?? 0,
    declares: (name) => scopes.has(name) || imports.has(name),
    exportAt(node) {
      const imported = importAt(node)
      return imported?.from === 'pipefold' ? imported.name : undefined
    },
  }
}
