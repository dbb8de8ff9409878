// It only reads the visitor's code, and never runs it.
import { expose } from 'comlink'
import { Language } from './service.js'

/** generate/playground.ts puts the declaration files here. */
declare const DECLARATIONS: Record<string, string>

expose(new Language(DECLARATIONS))
