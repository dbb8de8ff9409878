<script setup lang="ts">
import { type Remote, wrap } from 'comlink'
import { withBase } from 'vitepress'
import { onMounted, onUnmounted, ref, shallowRef, useTemplateRef } from 'vue'
import { createEditor, type Editor } from '../../playground/editor.js'
import type { Explanation, Language, Problem } from '../../playground/language/service.js'
import { codeIn, fragmentOf } from '../../playground/link.js'
import type { Message, Report } from '../../playground/report.js'
import { runInSandbox } from '../../playground/sandbox.js'
import ResultChart from './ResultChart.vue'
import ResultTable from './ResultTable.vue'
import StepList from './StepList.vue'
import './playground.css'

const files = import.meta.glob<string>('../../playground/examples/*.ts', { query: '?raw', import: 'default', eager: true })
/** The first line of an example is a comment with its title. */
const EXAMPLES = Object.values(files).map((code) => ({ title: code.slice(3, code.indexOf('\n')), code }))

const host = useTemplateRef('host')
const chosen = ref(0)
const status = ref('')
const messages = ref<Message[]>([])
const problems = ref<Problem[]>([])
const explanation = ref<Explanation>()
const report = shallowRef<Report>()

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
  messages.value = []
  report.value = explanation.value = undefined
  status.value = text
  return ++latest
}

function failWith(text: string): void {
  messages.value.push({ level: 'error', text })
  status.value = 'The code did not run.'
}

async function run(): Promise<void> {
  const id = reset('Running…')
  const loaded = await Promise.race([Promise.all([language.compile(editor.code()), runner]), failure]).catch(() => undefined)
  if (id !== latest) return
  if (!loaded) return failWith('The playground could not load. Reload the page to try again.')
  const [program, script] = loaded
  if (!('script' in program)) return failWith(`Line ${program.line}: ${program.text}`)
  stop = runInSandbox(script, program, {
    onMessage: (message) => messages.value.push(message),
    onEnd(outcome) {
      report.value = outcome
      const isEmpty = outcome && !outcome.results.length && !messages.value.length
      status.value = !outcome ? 'Stopped.' : isEmpty ? 'Done. To see a value, write it on a line of its own.' : 'Done.'
    },
  })
}

function openExample(): void {
  history.replaceState(history.state, '', location.pathname)
  editor.setCode(EXAMPLES[chosen.value].code)
  void run()
}

/** Shows the code of a link, and does not run it. It returns whether the address has such a link. */
function openLink(): boolean {
  try {
    const code = codeIn(location.hash)
    if (code === undefined) return false
    editor.setCode(code)
    reset('This code came from a link. Read it, and then press Run.')
  } catch {
    reset('This link is damaged, so its code cannot be shown.')
  }
  chosen.value = -1
  return true
}

async function share(): Promise<void> {
  history.replaceState(history.state, '', fragmentOf(editor.code()))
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
    onProblems: (found) => (problems.value = found),
    onExplain: (found) => (explanation.value = found),
  })
  addEventListener('hashchange', openLink)
  if (!openLink()) openExample()
})

onUnmounted(() => {
  reset('')
  removeEventListener('hashchange', openLink)
  editor.destroy()
  worker.terminate()
})
</script>

<template>
  <div class="playground">
    <section aria-label="Code">
      <div class="toolbar">
        <select v-model="chosen" aria-label="Example" @change="openExample">
          <option v-if="chosen < 0" :value="-1" disabled>From a link</option>
          <option v-for="(example, at) in EXAMPLES" :key="at" :value="at">
            {{ example.title }}
          </option>
        </select>
        <button type="button" class="primary" @click="run">Run</button>
        <button type="button" @click="share">Share</button>
      </div>
      <div ref="host" class="editor" />
      <div v-if="explanation" class="explanation" role="status">
        <code>{{ explanation.signature }}</code>
        <p>{{ explanation.text }}</p>
      </div>
    </section>
    <section aria-label="Output" class="output">
      <p role="status" class="status">{{ status }}</p>
      <div aria-live="polite">
        <p v-for="(problem, at) in problems" :key="at" class="message problem">
          Line {{ problem.line }}: {{ problem.text }}
        </p>
        <p v-for="(message, at) in messages" :key="at" class="message" :class="message.level">
          {{ message.text }}
        </p>
      </div>
      <template v-if="report">
        <div v-for="(result, at) in report.results" :key="at" class="result">
          <h2>
            Result<span v-if="report.results.length > 1"> of line {{ result.line }}</span>
          </h2>
          <ResultChart v-if="result.chart" :chart="result.chart" />
          <ResultTable :table="result.table" />
        </div>
      </template>
    </section>
    <section aria-label="Steps" class="pipes">
      <div v-for="(pipe, at) in report?.pipes" :key="at">
        <h2>
          After each step<span v-if="report!.pipes.length > 1">
            of the pipe in line {{ pipe.line }}</span
          >
        </h2>
        <StepList :steps="pipe.steps" />
      </div>
    </section>
    <div class="note help"><slot /></div>
  </div>
</template>
