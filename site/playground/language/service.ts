// TypeScript's language service, over the visitor's code and pipefold's real declarations.
import ts from 'typescript'
import type { Program } from '../report.js'
import { bareObjectsIn } from './bareObjects.js'
import { instrument } from './instrument.js'

export interface Problem {
  from: number
  to: number
  line: number
  text: string
}

export interface Explanation {
  signature: string
  text: string
}

export interface Entry {
  name: string
  kind: string
  rank: string
  /** The text to insert, and where it starts, if that is not just the name, as for `["Order Date"]`. */
  insert?: string | undefined
  start?: number | undefined
  /** The module to import it from, if it has not been imported. */
  module?: string
}

export type Trigger = '.' | "'" | '"'

const MAIN = '/main.ts'

/** The modules whose exports are offered before they are imported. */
const MODULES: Record<string, string> = {
  pipefold: '/pipefold/index.d.ts',
  'pipefold/async': '/pipefold/async/index.d.ts',
  'pipefold/fp-ts': '/pipefold/fp-ts/index.d.ts',
  data: '/data.d.ts',
}

const OPTIONS: ts.CompilerOptions = {
  strict: true,
  target: ts.ScriptTarget.ESNext,
  module: ts.ModuleKind.Preserve,
  moduleDetection: ts.ModuleDetectionKind.Force,
  // The visitor cannot change these options, so they allow all that a browser may have.
  lib: ['lib.esnext.d.ts', 'lib.webworker.d.ts'],
  types: [],
  paths: {
    ...Object.fromEntries(Object.entries(MODULES).map(([name, path]) => [name, [path]])),
    'fp-ts/*': ['/fp-ts/*'],
  },
}

const explanationOf = (info: ts.QuickInfo | ts.CompletionEntryDetails): Explanation => ({
  signature: ts.displayPartsToString(info.displayParts),
  text: ts.displayPartsToString(info.documentation),
})

/** Each method takes the current code, so that a caller never has to keep it in step. */
export class Language {
  private readonly files: Map<string, string>
  private readonly service: ts.LanguageService
  private version = 0

  /** `declarations` has the text of each file by its path. */
  constructor(declarations: Record<string, string>) {
    const files = (this.files = new Map(Object.entries(declarations)))
    this.service = ts.createLanguageService({
      getCompilationSettings: () => OPTIONS,
      getScriptFileNames: () => [MAIN, ...Object.values(MODULES)],
      getScriptVersion: (path) => (path === MAIN ? `${this.version}` : ''),
      getScriptSnapshot: (path) =>
        files.has(path) ? ts.ScriptSnapshot.fromString(files.get(path)!) : undefined,
      getCurrentDirectory: () => '/',
      getDefaultLibFileName: () => '/lib.d.ts',
      readFile: (path) => files.get(path),
      fileExists: (path) => files.has(path),
    })
  }

  private at(code: string): ts.LanguageService {
    if (this.files.get(MAIN) !== code) this.version++
    this.files.set(MAIN, code)
    return this.service
  }

  /** The hint for an object without parentheses replaces TypeScript's errors inside it. */
  private problemsOf(diagnostics: ts.Diagnostic[]): Problem[] {
    const hints = bareObjectsIn(this.service.getProgram()!.getSourceFile(MAIN)!)
    const errors = diagnostics.map(({ file, start = 0, length = 0, messageText }) => ({
      from: start,
      to: start + length,
      line: (file?.getLineAndCharacterOfPosition(start).line ?? 0) + 1,
      text: ts.flattenDiagnosticMessageText(messageText, '\n'),
    }))
    const isExplained = ({ from }: Problem): boolean =>
      hints.some((hint) => hint.from <= from && from < hint.to)
    return [...hints, ...errors.filter((error) => !isExplained(error))]
  }

  problems(code: string): Problem[] {
    const service = this.at(code)
    return this.problemsOf([
      ...service.getSyntacticDiagnostics(MAIN),
      ...service.getSemanticDiagnostics(MAIN),
    ])
  }

  /** The values that a module exports, by name. */
  private exportsOf(module: string): Map<string, ts.Symbol> {
    const program = this.service.getProgram()!
    const checker = program.getTypeChecker()
    const symbols = checker
      .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(MODULES[module])!)!)
      .map((symbol) =>
        symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol,
      )
    return new Map(
      symbols
        .filter(({ flags }) => flags & ts.SymbolFlags.Value)
        .map((symbol) => [symbol.name, symbol]),
    )
  }

  /**
   * `trigger` is the character that asks for the list, if the visitor did not. A closing quote gets no
   * entries. Inside quotes, `textStart` is where the text begins, since it may hold spaces.
   */
  completions(
    code: string,
    offset: number,
    trigger?: Trigger,
  ): { entries: Entry[]; textStart: number | undefined } {
    const found = this.at(code).getCompletionsAtPosition(MAIN, offset, {
      includeCompletionsWithInsertText: true,
      triggerCharacter: trigger,
    })
    const own = (found?.entries ?? []).map(
      ({ name, kind, sortText, insertText, replacementSpan }) => ({
        name,
        kind,
        rank: sortText,
        insert: insertText,
        start: replacementSpan?.start,
      }),
    )
    const inScope = new Set(own.map(({ name }) => name))
    // Wherever a global function may stand, so may one of ours.
    const unimported = Object.keys(
      inScope.has('parseInt') && !found?.isMemberCompletion ? MODULES : {},
    ).flatMap((module) =>
      [...this.exportsOf(module).keys()]
        .filter((name) => !inScope.has(name))
        .map((name) => ({ name, kind: 'function', rank: '13', module })),
    )
    const start = found?.optionalReplacementSpan?.start ?? 0
    return {
      entries: [...own, ...unimported],
      textStart: /['"]/.test(code[start - 1] ?? '') ? start : undefined,
    }
  }

  completionDetails(
    code: string,
    offset: number,
    { name, module }: Entry,
  ): Explanation | undefined {
    if (module) {
      const symbol = this.exportsOf(module).get(name)!
      const text = ts.displayPartsToString(symbol.getDocumentationComment(undefined).slice(0, 1))
      return { text, signature: `import { ${name} } from '${module}'` }
    }
    const details = this.at(code).getCompletionEntryDetails(
      MAIN,
      offset,
      name,
      {},
      undefined,
      {},
      undefined,
    )
    return details && explanationOf(details)
  }

  hover(code: string, offset: number): (Explanation & { from: number; to: number }) | undefined {
    const info = this.at(code).getQuickInfoAtPosition(MAIN, offset)
    return (
      info && {
        ...explanationOf(info),
        from: info.textSpan.start,
        to: ts.textSpanEnd(info.textSpan),
      }
    )
  }

  /** Code with a type error still runs, but code that does not parse as it was meant gives its first problem. */
  compile(code: string): Program | Problem {
    return this.problemsOf(this.at(code).getSyntacticDiagnostics(MAIN))[0] ?? instrument(code)
  }
}
