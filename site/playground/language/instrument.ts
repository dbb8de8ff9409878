import { decode } from '@jridgewell/sourcemap-codec'
import ts from 'typescript'
import type { Program } from '../report.js'

const LONGEST_LABEL = 70

function labelOf(node: ts.Node): string {
  const text = node.getText().replace(/\s+/g, ' ').replace(/\( /g, '(').replace(/,? \)/g, ')')
  return text.length > LONGEST_LABEL ? `${text.slice(0, LONGEST_LABEL)}…` : text
}

const isAssignment = (node: ts.Node): boolean =>
  ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.EqualsToken

/** Whether a statement does something where it stands, unlike an import, a type or a function. */
const runs = (node: ts.Node): boolean =>
  ![
    ts.isImportDeclaration,
    ts.isFunctionDeclaration,
    ts.isTypeAliasDeclaration,
    ts.isInterfaceDeclaration,
  ].some((is) => is(node))

/** The names under which the file may call `pipe`. */
function pipeNames(file: ts.SourceFile): string[] {
  return file.statements.filter(ts.isImportDeclaration).flatMap(({ importClause }) => {
    const bindings = importClause?.namedBindings
    if (!bindings) return []
    if (ts.isNamespaceImport(bindings)) return [`${bindings.name.text}.pipe`]
    return bindings.elements
      .filter((each) => (each.propertyName ?? each.name).text === 'pipe')
      .map(({ name }) => name.text)
  })
}

/**
 * Turns TypeScript into the body of a function for `execute`. Each expression at the top level shows
 * its value or its error, and each call of `pipe` is watched.
 */
export function instrument(code: string): Program {
  const file = ts.createSourceFile('main.ts', code, ts.ScriptTarget.Latest, true)
  const names = pipeNames(file)
  const lineOf = (node: ts.Node): number =>
    file.getLineAndCharacterOfPosition(node.getStart()).line + 1
  const insertions: [number, string][] = []
  const pipes: Program['pipes'] = []

  function visit(node: ts.Node): void {
    if (ts.isStatement(node) && node.parent === file && runs(node))
      insertions.push([node.getStart(), `;__playground.reach(${lineOf(node)});`])
    const isShown =
      ts.isExpressionStatement(node) && node.parent === file && !isAssignment(node.expression)
    if (isShown) insertions.push([node.getStart(), 'try { const __value = ('])
    if (
      ts.isCallExpression(node) &&
      names.includes(node.expression.getText()) &&
      node.arguments.length &&
      !node.arguments.some(ts.isSpreadElement)
    ) {
      const site = pipes.push({ line: lineOf(node), steps: node.arguments.map(labelOf) }) - 1
      insertions.push([node.getStart(), `__playground.watch(${site}, `], [node.expression.end, ')'])
    }
    ts.forEachChild(node, visit)
    if (!isShown) return
    const showing = node.getText().startsWith('console.') ? '' : '__playground.show(__value)'
    insertions.push([
      node.expression.end,
      `); ${showing} } catch (error) { __playground.fail(error) }`,
    ])
  }
  visit(file)

  const edited = insertions
    .sort(([a], [b]) => a - b)
    .reduceRight((text, [at, added]) => text.slice(0, at) + added + text.slice(at), code)
  const compilerOptions = {
    module: ts.ModuleKind.CommonJS,
    target: ts.ScriptTarget.ES2022,
    moduleDetection: ts.ModuleDetectionKind.Force,
    sourceMap: true,
  }
  const { outputText, sourceMapText } = ts.transpileModule(edited, { compilerOptions })
  // The insertions add no lines, so a line of `edited` is that line of `code`.
  const sourceLines = decode(JSON.parse(sourceMapText!).mappings).map((pieces) =>
    pieces.map(([column, , line = 0]): [number, number] => [column, line + 1]),
  )
  return { script: outputText.replace(/\/\/# sourceMappingURL=\S*$/, ''), sourceLines, pipes }
}
