// What is in the editor, and the address that names it: an example, a draft, or the code of a link.
import { computed, ref, shallowRef } from 'vue'
import { type Draft, saveDraft, storedDrafts } from '../../playground/drafts.js'
import { codeIn, fragmentOf } from '../../playground/link.js'

const files = import.meta.glob<string>('../../playground/examples/*.ts', {
  query: '?raw',
  import: 'default',
  eager: true,
})

/** The first line of an example is a comment with its title. */
export const EXAMPLES = Object.entries(files)
  .sort(([a], [b]) => a.localeCompare(b, 'en', { numeric: true }))
  .map(([path, code]) => ({
    fragment: `#example=${path.match(/\d-(.*)\.ts$/)![1]}`,
    title: code.slice(3, code.indexOf('\n')),
    code,
  }))

export const fragmentOfDraft = ({ id }: Draft): string => `#draft=${id}`

/** The site has fragments of its own, such as that of "Skip to content", which name no code. */
const isOfSite = (fragment: string): boolean => /^#(?!\w+=)/.test(fragment)

const FROM_LINK = 'This code came from a link. Read it, and then press Run.'

/** `show` puts code in the editor. It runs the code, unless it is given a `notice` to show in its place. */
export function useWork(show: (code: string, notice?: string) => void) {
  const drafts = shallowRef<Draft[]>([])
  /** The fragment of the example or draft that is open, and empty for a link. */
  const chosen = ref('')
  const lastDraft = shallowRef<Draft>()
  let draft: Draft | undefined
  let isFromLink = false
  /** Code that could not be stored, and is only in the address. */
  const isUnsaved = ref(false)

  function setAddress(fragment: string): void {
    if (location.hash !== fragment) history.replaceState(history.state, '', fragment)
  }

  function openLink(): void {
    chosen.value = ''
    isFromLink = true
    try {
      show(codeIn(location.hash)!, FROM_LINK)
    } catch {
      show('', 'This link is damaged, so its code cannot be shown.')
    }
  }

  /** Opens what the address names. If it names nothing, that is the newest draft, or else the first example. */
  function open(): void {
    const hash = isOfSite(location.hash) ? '' : location.hash
    drafts.value = storedDrafts()
    isUnsaved.value = false
    draft = hash ? drafts.value.find((each) => fragmentOfDraft(each) === hash) : drafts.value[0]
    lastDraft.value = draft ?? lastDraft.value ?? drafts.value[0]
    if (hash.startsWith('#code=')) return openLink()
    const example = EXAMPLES.find(({ fragment }) => fragment === hash) ?? EXAMPLES[0]
    isFromLink = draft?.isFromLink ?? false
    chosen.value = draft ? fragmentOfDraft(draft) : example.fragment
    if (draft) {
      setAddress(chosen.value)
      show(draft.code, isFromLink ? FROM_LINK : undefined)
    } else if (hash.startsWith('#draft='))
      show(
        example.code,
        'This address names a draft that is not in this browser. To send code to someone, press Share.',
      )
    else show(example.code)
  }

  return {
    drafts,
    chosen,
    isUnsaved,
    open,
    /** The draft to offer as the way back, while something else is open. */
    wayBack: computed(() =>
      chosen.value.startsWith('#draft=') || isUnsaved.value ? undefined : lastDraft.value,
    ),
    onHashChange({ oldURL }: HashChangeEvent): void {
      // Back may have led to another page, which has yet to replace this one.
      if (new URL(oldURL).pathname !== location.pathname) return
      // The address must go on naming what is open, for a reload.
      if (isOfSite(location.hash)) history.replaceState(history.state, '', oldURL)
      else open()
    },
    go(fragment: string): void {
      history.pushState(null, '', fragment)
      open()
    },
    save(code: string): void {
      draft = saveDraft(code, isFromLink, draft)
      drafts.value = storedDrafts()
      isUnsaved.value = !draft
      lastDraft.value = draft
      chosen.value = draft ? fragmentOfDraft(draft) : ''
      setAddress(chosen.value || fragmentOf(code))
    },
    share: (code: string): void => setAddress(fragmentOf(code)),
  }
}
