/** Files, as globs or as regular expressions over their paths. */
export type FilePattern = string | RegExp | readonly (string | RegExp)[]

/** What became of one `pipe` or `flow`, or of a file that could not be read. */
export interface PipeReport {
  file: string
  /** Both count from 1. */
  line: number
  column: number
  /** Whether any of it became a loop. */
  compiled: boolean
  /** The steps and downstreams that were left to the run time. */
  left: { step: string; reason: string }[]
}

/** The options of the build plugin. */
export interface CompilerOptions {
  /** The files to compile. The default is all scripts, and Vue, Svelte and Astro components. */
  include?: FilePattern | undefined
  /** The files to leave. The default is those in `node_modules`. */
  exclude?: FilePattern | undefined
  /** `true` prints each pipe and flow with its position, why a step was left, and the totals. A function gets each as data. */
  report?: boolean | ((pipe: PipeReport) => void) | undefined
}

/** A compiled module, and its source map. */
export interface Transformed {
  code: string
  map: {
    version: number
    sources: string[]
    sourcesContent?: string[]
    names: string[]
    mappings: string
  }
}
