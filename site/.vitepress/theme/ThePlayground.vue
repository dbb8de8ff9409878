<script setup lang="ts">
import { type Remote, wrap } from 'comlink'
import { withBase } from 'vitepress'
import { onMounted, onUnmounted, ref, shallowRef, useTemplateRef, watch } from 'vue'
import { titleOf } from '../../playground/drafts.js'
import { createEditor, type Editor } from '../../playground/editor.js'
import { explanationElement } from '../../playground/explanation.js'
import type { Explanation, Language, Problem } from '../../playground/language/service.js'
import { type Message, messageOf, type PipeReport, type Result, type RunEvent } from '../../playground/report.js'
import { runInSandbox } from '../../playground/sandbox.js'
import ResultChart from './ResultChart.vue'
import ResultTable from './ResultTable.vue'
import ShownValue from './ShownValue.vue'
import StepList from './StepList.vue'
import { EXAMPLES, fragmentOfDraft, useWork } from './useWork.js'
import './playground.css'

const host = useTemplateRef('host')
const explained = useTemplateRef('explained')
const status = ref('')
const messages = shallowRef<Message[]>([])
const problems = ref<Problem[]>([])
const explanation = ref<Explanation>()
const results = shallowRef<Result[]>([])
const pipes = shallowRef<PipeReport[]>([])

watch(explanation, (found) => explained.value?.replaceChildren(found ? explanationElement(found) : ''))

let worker: Worker
let language: Remote<Language>
let editor: Editor
let runner: Promise<string>
/** Rejects if the language worker does not load, since it would then never answer. */
let failure: Promise<never>
/** Counts the runs, so that one that has been replaced can tell. */
let latest = 0
let stop = (): void => {}

function reset(text: string): number {
  stop()
  ;[messages.value, results.value, pipes.value] = [[], [], []]
  explanation.value = undefined
  status.value = text
  return ++latest
}

function failWith(text: string): void {
  messages.value = [messageOf('failure', text)]
  status.value = 'The code did not run.'
}

function endingText(): string {
  if (messages.value.some(({ level }) => level === 'failure')) return 'Ended with an error.'
  return results.value.length || messages.value.length ? 'Done.' : 'Done. To see a value, write it on a line of its own.'
}

function onEvent(event: RunEvent): void {
  if ('message' in event) messages.value = [...messages.value, event.message]
  else if ('result' in event) results.value = results.value.toSpliced(event.result.place, 1, event.result)
  else if ('pipes' in event) pipes.value = event.pipes
  else status.value = endingText()
}

async function run(): Promise<void> {
  const id = reset('Running…')
  const loaded = await Promise.race([Promise.all([language.compile(editor.code()), runner]), failure]).catch(() => undefined)
  if (id !== latest) return
  if (!loaded) return failWith('The playground could not load. Reload the page to try again.')
  const [program, script] = loaded
  if (!('script' in program)) return failWith(`Line ${program.line}: ${program.text}`)
  stop = runInSandbox(script, program, { onEvent, onStop: () => (status.value = 'Stopped.') })
}

const work = useWork((code, notice) => {
  editor.setCode(code)
  if (notice) reset(notice)
  else void run()
})
const { drafts, chosen, wayBack, isUnsaved } = work

async function share(): Promise<void> {
  work.share(editor.code())
  try {
    await navigator.clipboard.writeText(location.href)
    status.value = 'The link has been copied.'
  } catch {
    status.value = 'The link is in the address bar.'
  }
}

onMounted(() => {
  worker = new Worker(withBase('/playground/language.js'))
  failure = new Promise((_, reject) => worker.addEventListener('error', reject))
  language = wrap<Language>(worker)
  runner = fetch(withBase('/playground/runner.js')).then((response) => (response.ok ? response.text() : Promise.reject(response)))
  editor = createEditor(host.value!, language, {
    onRun: run,
    onEdit: work.save,
    onProblems: (found) => (problems.value = found),
    onExplain: (found) => (explanation.value = found),
  })
  addEventListener('hashchange', work.onHashChange)
  work.open()
})

onUnmounted(() => {
  reset('')
  removeEventListener('hashchange', work.onHashChange)
  editor.destroy()
  worker.terminate()
})
</script>

<template>
  <div class="playground">
    <section aria-label="Code">
      <div class="toolbar">
        <select v-model="chosen" aria-label="Example or draft" @change="work.go(chosen)">
          <option v-if="!chosen" value="" disabled>From the address</option>
          <optgroup v-if="drafts.length" label="Your drafts">
            <option v-for="draft in drafts" :key="draft.id" :value="fragmentOfDraft(draft)">
              {{ titleOf(draft) }}
            </option>
          </optgroup>
          <optgroup label="Examples">
            <option v-for="{ fragment, title } in EXAMPLES" :key="fragment" :value="fragment">
              {{ title }}
            </option>
          </optgroup>
        </select>
        <button type="button" class="primary" @click="run">Run</button>
        <button type="button" @click="share">Share</button>
      </div>
      <p v-if="wayBack" class="way-back">
        Your own code is saved.
        <button type="button" @click="work.go(fragmentOfDraft(wayBack))">Back to your code</button>
      </p>
      <p v-if="isUnsaved" class="way-back">
        This browser does not store drafts, so your code is kept in the address.
      </p>
      <div ref="host" class="editor" />
      <div ref="explained" role="status" />
    </section>
    <section aria-label="Output" class="output">
      <p role="status" class="status">{{ status }}</p>
      <div aria-live="polite">
        <p v-for="(problem, at) in problems" :key="at" class="message problem">
          Line {{ problem.line }}: {{ problem.text }}
        </p>
        <div v-for="({ level, parts }, at) in messages" :key="at" class="message" :class="level">
          <template v-for="(part, index) in parts" :key="index"
            >{{ index ? ' ' : '' }}<ShownValue :value="part"
          /></template>
        </div>
      </div>
      <div v-for="result in results" :key="result.place + result.table.caption" class="result">
        <h2>
          Result<span v-if="results.length > 1"> of line {{ result.line }}</span>
        </h2>
        <ResultChart v-if="result.chart" :chart="result.chart" />
        <p v-if="result.chartNote" class="note chart-note">{{ result.chartNote }}</p>
        <ResultTable :table="result.table" />
      </div>
    </section>
    <section aria-label="Steps" class="pipes">
      <div v-for="(pipe, at) in pipes" :key="at">
        <h2>
          After each step<span v-if="pipes.length > 1"> of the pipe in line {{ pipe.line }}</span>
        </h2>
        <StepList :steps="pipe.steps" />
      </div>
    </section>
    <div class="note help"><slot /></div>
  </div>
</template>
