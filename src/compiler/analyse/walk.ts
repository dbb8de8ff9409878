import type { Node, Program } from 'oxc-parser'

/** Visits every node in source order. It does not recurse, as a long chain of `+` is a deep tree. */
export function walk(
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
