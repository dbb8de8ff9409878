import { cpSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { writeExplorer } from './explorer.js'
import { pagePath, ROOT } from './files.js'
import { writeGuides } from './guides.js'
import { writeHome } from './home.js'
import { writeLlmsFiles } from './llms.js'
import { writePlayground } from './playground.js'
import { FUNCTIONS, writeReference } from './reference.js'

/** Writes all that VitePress builds the site from. */
export async function writePages(): Promise<void> {
  rmSync(pagePath(''), { recursive: true, force: true })
  cpSync(join(ROOT, 'site/public'), pagePath('public'), { recursive: true })
  await writeGuides(FUNCTIONS)
  await writeReference()
  writeLlmsFiles()
  writeExplorer()
  await writePlayground()
  await writeHome()
}
