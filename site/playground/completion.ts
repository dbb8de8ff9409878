// Completion in the editor, with the entries of the language worker.
import type { Completion, CompletionContext, CompletionResult } from '@codemirror/autocomplete'
import type { ChangeSpec } from '@codemirror/state'
import type { EditorView } from '@codemirror/view'
import type { Remote } from 'comlink'
import type { Entry, Explanation, Language } from './language/service.js'

const ICONS: Record<string, string> = {
  alias: 'function',
  const: 'variable',
  let: 'variable',
  var: 'variable',
  parameter: 'variable',
}

export function explanationElement({ signature, text }: Explanation): HTMLElement {
  const box = Object.assign(document.createElement('div'), { className: 'explanation' })
  box.append(
    Object.assign(document.createElement('p'), { textContent: text }),
    Object.assign(document.createElement('code'), { textContent: signature }),
  )
  return box
}

/** The change that imports `name`, in the module's list of names if the code has one. */
function importing(code: string, name: string, module: string): ChangeSpec {
  const list = new RegExp(`^(import\\s*\\{\\s*)[^}]*\\}\\s*from\\s*['"]${module}['"]`, 'm').exec(
    code,
  )
  return list
    ? { from: list.index + list[1].length, insert: `${name}, ` }
    : { from: 0, insert: `import { ${name} } from '${module}'\n` }
}

const applying =
  ({ name, insert = name, start, module }: Entry) =>
  (view: EditorView, _: Completion, from: number, to: number): void => {
    const imports = module ? [importing(view.state.doc.toString(), name, module)] : []
    const changes = view.state.changes([...imports, { from: start ?? from, to, insert }])
    view.dispatch({
      changes,
      selection: { anchor: changes.mapPos(to, 1) },
      userEvent: 'input.complete',
      scrollIntoView: true,
    })
  }

export const completing =
  (language: Remote<Language>) =>
  async ({ state, pos, explicit }: CompletionContext): Promise<CompletionResult | null> => {
    const code = state.doc.toString()
    const before = state.sliceDoc(state.doc.lineAt(pos).from, pos)
    const [word] = /[\p{ID_Continue}$]*$/u.exec(before)!
    if (/^\d/.test(word) || (!word && !explicit && !/[.'"]$/.test(before))) return null
    const { entries, textStart } = await language.completions(code, pos)
    return {
      from: textStart ?? pos - word.length,
      validFor: (text) => /^[\p{ID_Continue}$]*$/u.test(text),
      options: entries.map((entry) => ({
        label: entry.name,
        detail: entry.module,
        type: ICONS[entry.kind] ?? entry.kind,
        // TypeScript ranks local names at 11, and globals at 15.
        boost: 15 - parseInt(entry.rank) || 0,
        apply: applying(entry),
        async info() {
          const details = await language.completionDetails(code, pos, entry)
          return details ? explanationElement(details) : null
        },
      })),
    }
  }
