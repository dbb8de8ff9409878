// Build plugin
export { compiler } from './compiler.js'

// Types
export type { CompilerOptions, FilePattern, PipeReport, Transformed } from './options.js'
