import type { Program } from 'oxc-parser'

/** An export of a module. `name` is `*` for its namespace. */
export interface Imported {
  from: string
  name: string
}

/** The imports, by their local names. */
export function importsOf(program: Program): Map<string, Imported> {
  const imports = new Map<string, Imported>()
  for (const statement of program.body) {
    if (statement.type !== 'ImportDeclaration') continue
    for (const specifier of statement.specifiers) {
      const imported = specifier.type === 'ImportSpecifier' ? specifier.imported : undefined
      const whole = specifier.type === 'ImportNamespaceSpecifier' ? '*' : 'default'
      const name = !imported
        ? whole
        : imported.type === 'Identifier'
          ? imported.name
          : imported.value
      imports.set(specifier.local.name, { from: statement.source.value, name })
    }
  }
  return imports
}

/** Whether it comes from an entry of pipefold that has steps. */
export const isOurs = (imported: Imported | undefined): imported is Imported =>
  imported?.from === 'pipefold' || imported?.from === 'pipefold/fp-ts'

export type Library = 'pipefold' | 'fp-ts'

/** Whose `pipe` or `flow` it is, if it is one. */
export function libraryOf(
  imported: Imported | undefined,
  name: 'pipe' | 'flow',
): Library | undefined {
  if (imported?.name !== name) return undefined
  if (imported.from === 'pipefold') return 'pipefold'
  return /^fp-ts\/(lib\/|es6\/)?(function|pipeable)(\.js)?$/.test(imported.from)
    ? 'fp-ts'
    : undefined
}

/** Whether it comes from one of fp-ts's data modules, such as Option. */
export const isFromDataModule = (imported: Imported | undefined): imported is Imported =>
  /^fp-ts\/(lib\/|es6\/)?(?!Apply|Identity)[A-Z]/.test(imported?.from ?? '')
