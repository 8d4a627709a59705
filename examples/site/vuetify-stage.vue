<script setup lang="ts">
// First, since the order of Vuetify's layers is that in which they are first named.
import 'vuetify/styles/layers'
import { Fieldwright } from 'fieldwright'
import { vuetifyRenderer } from 'fieldwright/vuetify'
import rendererCss from 'fieldwright/vuetify.css?inline'
import {
  createApp,
  getCurrentInstance,
  h,
  onBeforeUnmount,
  onMounted,
  useTemplateRef,
  watchEffect,
} from 'vue'
import { createVuetify } from 'vuetify'
import { aliases, mdi } from 'vuetify/iconsets/mdi-svg'
import vuetifyCss from 'vuetify/lib/styles/core.css?inline'
import type { Example } from './catalog.js'
import ExamplePage from './example-page.vue'

const props = defineProps<{ example: Example; dark: boolean; rightToLeft: boolean }>()
const host = useTemplateRef('host')

const THEME_SHEET = 'vuetify-theme'
const box = { variant: 'outlined', density: 'compact', color: 'primary' }
const mark = { density: 'compact', color: 'primary' }
const vuetify = createVuetify({
  icons: { defaultSet: 'mdi', aliases, sets: { mdi } },
  theme: {
    stylesheetId: THEME_SHEET,
    themes: {
      dark: { colors: { surface: '#1a1d26', primary: '#90caf9', 'on-primary': '#10152b', error: '#ff9a9f' } },
    },
  },
  defaults: {
    ...{ VTextField: box, VTextarea: box, VSelect: box, VAutocomplete: box, VFileInput: box },
    ...{ VCheckbox: mark, VCheckboxBtn: mark, VRadio: mark, VSlider: mark },
  },
})
watchEffect(() => {
  vuetify.theme.change(props.dark ? 'dark' : 'light')
  vuetify.locale.rtl.value = { en: props.rightToLeft }
})

// An app of its own, and styles that leave with it: a plugin cannot be taken out of the site's app again.
const app = createApp(() => h(ExamplePage, { key: props.example.id, example: props.example }))
const { warnHandler, errorHandler } = getCurrentInstance()!.appContext.config
Object.assign(app.config, { warnHandler, errorHandler })
const style = Object.assign(document.createElement('style'), { textContent: vuetifyCss + rendererCss })

onMounted(() => {
  document.head.append(style)
  app.use(vuetify).use(Fieldwright, { renderer: vuetifyRenderer }).mount(host.value!)
})
onBeforeUnmount(() => {
  app.unmount()
  style.remove()
  document.getElementById(THEME_SHEET)?.remove()
})
</script>

<template>
  <div ref="host" />
</template>
