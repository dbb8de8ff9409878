// CodeMirror, with completion, hovers and errors from the language worker.
import {
  autocompletion,
  type CompletionContext,
  type CompletionResult,
} from '@codemirror/autocomplete'
import { javascript } from '@codemirror/lang-javascript'
import { syntaxHighlighting } from '@codemirror/language'
import { linter } from '@codemirror/lint'
import { Prec } from '@codemirror/state'
import { EditorView, hoverTooltip, keymap } from '@codemirror/view'
import { classHighlighter } from '@lezer/highlight'
import { basicSetup } from 'codemirror'
import type { Remote } from 'comlink'
import type { Explanation, Language, Problem } from './language/service.js'

export interface EditorEvents {
  onRun(): void
  onProblems(problems: Problem[]): void
  /** The hover for the cursor's position was asked for by keyboard. */
  onExplain(explanation: Explanation | undefined): void
}

export interface Editor {
  code(): string
  setCode(code: string): void
  destroy(): void
}

const ICONS: Record<string, string> = {
  alias: 'function',
  const: 'variable',
  let: 'variable',
  var: 'variable',
  parameter: 'variable',
}

function explanationElement({ signature, text }: Explanation): HTMLElement {
  const box = Object.assign(document.createElement('div'), { className: 'explanation' })
  box.append(
    Object.assign(document.createElement('code'), { textContent: signature }),
    Object.assign(document.createElement('p'), { textContent: text }),
  )
  return box
}

const completing =
  (language: Remote<Language>) =>
  async (context: CompletionContext): Promise<CompletionResult | null> => {
    const word = context.matchBefore(/[\w$]*/)!
    if (!word.text && !context.explicit && !context.matchBefore(/[.'"]/)) return null
    const code = context.state.doc.toString()
    const entries = await language.completions(code, context.pos)
    return {
      from: word.from,
      validFor: /^[\w$]*$/,
      options: entries.map(({ name, kind, rank }) => ({
        label: name,
        type: ICONS[kind] ?? kind,
        // TypeScript ranks local names at 11, and globals at 15.
        boost: 15 - parseInt(rank) || 0,
        async info() {
          const details = await language.completionDetails(code, context.pos, name)
          return details ? explanationElement(details) : null
        },
      })),
    }
  }

export function createEditor(
  parent: HTMLElement,
  language: Remote<Language>,
  events: EditorEvents,
): Editor {
  const code = (): string => view.state.doc.toString()
  const handled = (action: () => unknown) => (): boolean => {
    action()
    return true
  }
  const explain = async (): Promise<void> =>
    events.onExplain(await language.hover(code(), view.state.selection.main.head))
  const view: EditorView = new EditorView({
    parent,
    extensions: [
      basicSetup,
      javascript({ typescript: true }),
      syntaxHighlighting(classHighlighter),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ 'aria-label': 'TypeScript code' }),
      Prec.highest(
        keymap.of([
          { key: 'Mod-Enter', run: handled(events.onRun) },
          { key: 'Mod-i', run: handled(explain) },
        ]),
      ),
      autocompletion({ override: [completing(language)] }),
      hoverTooltip(async (_, offset) => {
        const found = await language.hover(code(), offset)
        return found
          ? { pos: found.from, end: found.to, create: () => ({ dom: explanationElement(found) }) }
          : null
      }),
      linter(
        async () => {
          const problems = await language.problems(code())
          events.onProblems(problems)
          return problems.map(({ from, to, text }) => ({
            from,
            to,
            message: text,
            severity: 'error',
          }))
        },
        { delay: 400 },
      ),
    ],
  })
  return {
    code,
    setCode: (insert) => view.dispatch({ changes: { from: 0, to: view.state.doc.length, insert } }),
    destroy: () => view.destroy(),
  }
}
