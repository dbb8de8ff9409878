// `{ a: 1 }` on a line of its own is a block with a label, so it shows nothing, or does not parse.
import ts from 'typescript'
import type { Problem } from './service.js'

const HINT =
  'A brace at the start of a line opens a block. To show an object, put it in parentheses: ;({ a: 1 }). The semicolon ends the line above.'

const isMember = (member: ts.ObjectLiteralElementLike): boolean =>
  !(ts.isShorthandPropertyAssignment(member) && member.objectAssignmentInitializer)

/** The length of the object that `text` starts with, if it starts with one. */
function objectLength(text: string): number | undefined {
  const start = 'x = '
  const find = (node: ts.Node): ts.ObjectLiteralExpression | undefined =>
    ts.isObjectLiteralExpression(node) ? node : ts.forEachChild(node, find)
  const object = find(ts.createSourceFile('main.ts', start + text, ts.ScriptTarget.Latest))
  if (!object?.properties.every(isMember)) return undefined
  const length = object.end - start.length
  // The parser makes an object of any block, so only its errors tell them apart.
  const { diagnostics } = ts.transpileModule(start + text.slice(0, length), {
    reportDiagnostics: true,
  })
  return diagnostics?.length ? undefined : length
}

/** A problem for each block at the top level that was meant as an object. */
export function bareObjectsIn(file: ts.SourceFile): Problem[] {
  return file.statements.filter(ts.isBlock).flatMap((block) => {
    const from = block.getStart(file)
    const length = objectLength(file.text.slice(from))
    const line = file.getLineAndCharacterOfPosition(from).line + 1
    return length ? [{ from, to: from + length, line, text: HINT }] : []
  })
}
