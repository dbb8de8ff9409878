// TypeScript's language service, over the visitor's code and pipefold's real declarations.
import ts from 'typescript'
import type { Program } from '../report.js'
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

const MAIN = '/main.ts'

const OPTIONS: ts.CompilerOptions = {
  strict: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.Preserve,
  moduleDetection: ts.ModuleDetectionKind.Force,
  lib: ['lib.es2023.d.ts', 'lib.webworker.d.ts'],
  types: [],
  paths: {
    pipefold: ['/pipefold/index.d.ts'],
    'pipefold/*': ['/pipefold/*/index.d.ts'],
    data: ['/data.d.ts'],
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
      getScriptFileNames: () => [MAIN],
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

  private problemsOf(diagnostics: ts.Diagnostic[]): Problem[] {
    return diagnostics.map(({ file, start = 0, length = 0, messageText }) => ({
      from: start,
      to: start + length,
      line: (file?.getLineAndCharacterOfPosition(start).line ?? 0) + 1,
      text: ts.flattenDiagnosticMessageText(messageText, '\n'),
    }))
  }

  problems(code: string): Problem[] {
    const service = this.at(code)
    return this.problemsOf([
      ...service.getSyntacticDiagnostics(MAIN),
      ...service.getSemanticDiagnostics(MAIN),
    ])
  }

  completions(code: string, offset: number): { name: string; kind: string; rank: string }[] {
    const entries = this.at(code).getCompletionsAtPosition(MAIN, offset, {})?.entries ?? []
    return entries.map(({ name, kind, sortText }) => ({ name, kind, rank: sortText }))
  }

  completionDetails(code: string, offset: number, name: string): Explanation | undefined {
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

  /** Code with a type error still runs, but code that does not parse gives its first problem. */
  compile(code: string): Program | Problem {
    return this.problemsOf(this.at(code).getSyntacticDiagnostics(MAIN))[0] ?? instrument(code)
  }
}
