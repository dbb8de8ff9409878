// CodeMirror, with completion, hovers and errors from the language worker.
import { acceptCompletion, autocompletion } from '@codemirror/autocomplete'
import { javascript } from '@codemirror/lang-javascript'
import { syntaxHighlighting } from '@codemirror/language'
import { linter } from '@codemirror/lint'
import { EditorState, type Extension, Prec } from '@codemirror/state'
import { EditorView, hoverTooltip, keymap } from '@codemirror/view'
import { classHighlighter } from '@lezer/highlight'
import { basicSetup } from 'codemirror'
import type { Remote } from 'comlink'
import { stepOverClosingBracket } from './brackets.js'
import { closeAfterWholeName, completing } from './completion.js'
import { explanationElement } from './explanation.js'
import type { Explanation, Language, Problem } from './language/service.js'

export interface EditorEvents {
  onRun(): void
  /** The visitor has changed the code. */
  onEdit(code: string): void
  onProblems(problems: Problem[]): void
  /** The hover for the cursor's position was asked for by keyboard. */
  onExplain(explanation: Explanation | undefined): void
}

export interface Editor {
  code(): string
  /** Opens other code. That is no edit, and undo cannot go back past it. */
  setCode(code: string): void
  destroy(): void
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
  const extensions: Extension = [
    javascript({ typescript: true }),
    syntaxHighlighting(classHighlighter),
    EditorView.lineWrapping,
    EditorView.contentAttributes.of({ 'aria-label': 'TypeScript code' }),
    Prec.highest(
      keymap.of([
        { key: 'Mod-Enter', run: handled(events.onRun) },
        { key: 'Mod-i', run: handled(explain) },
        // Without a list of completions, Tab still leaves the editor.
        { key: 'Tab', run: acceptCompletion },
        { key: 'Enter', run: closeAfterWholeName },
      ]),
    ),
    // It comes after the keys above, since its own Enter has the highest precedence too.
    basicSetup,
    stepOverClosingBracket,
    EditorView.updateListener.of(({ docChanged }) => {
      if (docChanged) events.onEdit(code())
    }),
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
  ]
  const view: EditorView = new EditorView({ parent, extensions })
  return {
    code,
    setCode: (doc) => view.setState(EditorState.create({ doc, extensions })),
    destroy: () => view.destroy(),
  }
}
