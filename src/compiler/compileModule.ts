import type { SourceMap } from 'magic-string'
import { analyse } from './analyse/analyse.js'
import { recognise } from './analyse/recognise.js'
import { compilePipe } from './generate/compilePipe.js'
import { ModuleNames } from './generate/names.js'
import { rewriteCall } from './rewrite/rewriteCall.js'
import { Site } from './generate/site.js'
import type { PipeReport } from './options.js'
import type { Peers } from './peers.js'
import { TEMPLATES } from './templates/all.js'

/** What became of the pipe that starts at `offset`. */
export interface PipeOutcome extends Pick<PipeReport, 'compiled' | 'left'> {
  offset: number
}

export interface CompiledModule {
  pipes: PipeOutcome[]
  /** Absent if no pipe was compiled. */
  rewritten: { code: string; map: SourceMap } | undefined
}

function languageOf(id: string): 'ts' | 'tsx' | 'jsx' {
  // The script of a component has its language in the query.
  const extension = /\.[cm]?(tsx?)(\?|$)/.exec(id)?.[1]
  return (extension as 'ts' | 'tsx' | undefined) ?? 'jsx'
}

/** Compiles the pipes of a module. One that does not parse is left for the bundler to report. */
export function compileModule(
  { oxc, MagicString }: Peers,
  code: string,
  id: string,
): CompiledModule | undefined {
  const { program, errors } = oxc.parseSync(id, code, {
    lang: languageOf(id),
    sourceType: 'module',
  })
  if (errors.length) return undefined
  const module = analyse(program, oxc.visitorKeys)
  const names = new ModuleNames(module)
  const text = new MagicString(code)
  const functions: string[] = []

  const pipes = module.pipes.map((pipe): PipeOutcome => {
    const site = new Site((step) => recognise(module, TEMPLATES, step), names)
    const body = compilePipe(pipe, site)
    if (body) {
      const name = names.fresh(`pipe_${functions.length + 1}`)
      functions.push(site.declaration(name, body))
      rewriteCall(text, pipe.call, name, site.operands())
    }
    return { offset: pipe.call.start, compiled: !!body, left: site.left }
  })
  if (!functions.length) return { pipes, rewritten: undefined }

  text.appendLeft(module.importsEnd, `\n${names.helperImport()};`)
  // Declarations are hoisted, and at the end they leave the user's lines where they were.
  text.append(`\n${functions.join('\n\n')}\n`)
  const map = text.generateMap({ source: id, includeContent: true, hires: 'boundary' })
  return { pipes, rewritten: { code: text.toString(), map } }
}
