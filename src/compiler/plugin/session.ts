import { checkFunction } from '../../core/checks/functions.js'
import { warnOfUnknownOptions } from '../../core/warnings/ignoredOptions.js'
import { checkRecord } from '../../core/checks/values.js'
import { type CompiledModule, compileModule } from '../compileModule.js'
import type { CompilerOptions } from '../options.js'
import { loadPeers, type Peers } from '../peers.js'
import type { RawMap } from '../rewrite/sourceMaps.js'
import { filePatternsOf, matcherOf } from './files.js'
import { Report } from './report.js'

/** The source map of what earlier tools did to a module. It is asked for only if it is needed. */
export interface Earlier {
  map(): RawMap | undefined
  /** Whether the bundler joins it to ours by itself. */
  isJoined: boolean
}

/** What all the bundlers' plugins share: the checked options, and compiling one module under them. */
export class Session {
  readonly report: Report | undefined
  private readonly patterns: ReturnType<typeof filePatternsOf>
  private readonly peers: Peers
  private isWanted!: (id: string) => boolean

  constructor(options: CompilerOptions = {}) {
    checkRecord('compiler', 'options', options)
    warnOfUnknownOptions('compiler', options, ['include', 'exclude', 'report'])
    const { report = false } = options
    if (typeof report !== 'boolean')
      checkFunction('compiler', 'report, if not true or false,', report)
    this.report = report ? new Report(report) : undefined
    this.patterns = filePatternsOf(options)
    this.peers = loadPeers()
    this.setRoot('.')
  }

  /** Sets the folder that globs start from. */
  setRoot(root: string): void {
    const { include, exclude } = this.patterns
    const [isIncluded, isExcluded] = [include, exclude].map((patterns) =>
      matcherOf(this.peers, patterns, root),
    )
    this.isWanted = (id) => (!include.length || isIncluded(id)) && !isExcluded(id)
  }

  wants(id: string): boolean {
    return this.isWanted(id)
  }

  compile(code: string, id: string, earlier?: Earlier): CompiledModule['rewritten'] {
    if (!code.includes('pipefold') || !this.wants(id)) return undefined
    const toJoin = earlier?.isJoined ? undefined : earlier?.map()
    const { outcomes, rewritten } = compileModule(
      this.peers,
      code,
      id,
      toJoin?.mappings ? toJoin : undefined,
    )
    this.report?.add(id, code, outcomes, outcomes.length ? (toJoin ?? earlier?.map()) : undefined)
    return rewritten
  }
}
