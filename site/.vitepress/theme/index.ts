import type { Theme } from 'vitepress'
import DefaultTheme from 'vitepress/theme'
import { defineAsyncComponent } from 'vue'
import HomeExample from './HomeExample.vue'
import TryLink from './TryLink.vue'
import './style.css'

export default {
  extends: DefaultTheme,
  enhanceApp({ app }) {
    app.component('HomeExample', HomeExample)
    app.component('TryLink', TryLink)
    app.component(
      'ThePlayground',
      defineAsyncComponent(() => import('./ThePlayground.vue')),
    )
  },
} satisfies Theme
