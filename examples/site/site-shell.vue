<script setup lang="ts">
import 'fieldwright/style.css'
import './shell.css'
import './example.css'
import { computed, defineAsyncComponent, onUnmounted, ref, useTemplateRef, watchEffect } from 'vue'
import { examples } from './catalog.js'
import ExamplePage from './example-page.vue'
import logo from './logo.svg'

const VuetifyStage = defineAsyncComponent(() => import('./vuetify-stage.vue'))

const heading = useTemplateRef('heading')
const hash = ref(location.hash)
const current = computed(() =>
  hash.value.startsWith('#/') ? examples.find(({ id }) => hash.value === `#/${id}`) : examples[0],
)
const title = computed(() => current.value?.title ?? 'No such example')

function navigate() {
  // Any other hash is a link within the page, which must not close the example.
  if (location.hash && !location.hash.startsWith('#/')) return
  hash.value = location.hash
  heading.value?.focus()
}
addEventListener('hashchange', navigate)
onUnmounted(() => removeEventListener('hashchange', navigate))

const dark = ref(matchMedia('(prefers-color-scheme: dark)').matches)
const rightToLeft = ref(false)
const vuetify = ref(false)

watchEffect(() => {
  document.title = `${title.value} · Fieldwright`
  document.documentElement.style.colorScheme = dark.value ? 'dark' : 'light'
  document.documentElement.dir = rightToLeft.value ? 'rtl' : 'ltr'
})
</script>

<template>
  <div class="site">
    <header class="site-head">
      <button type="button" class="chip skip" @click="heading?.focus()">Skip to the example</button>
      <a class="brand" :href="`#/${examples[0]?.id}`"><img :src="logo" alt="" />Fieldwright</a>
      <label class="switch"><input v-model="vuetify" type="checkbox" role="switch" />Vuetify</label>
      <label class="switch"><input v-model="dark" type="checkbox" role="switch" />Dark</label>
      <label class="switch"><input v-model="rightToLeft" type="checkbox" role="switch" />RTL</label>
    </header>
    <nav class="site-nav" aria-label="Examples">
      <a
        v-for="example in examples"
        :key="example.id"
        :href="`#/${example.id}`"
        :aria-current="example === current ? 'page' : undefined"
      >
        {{ example.title }}
      </a>
    </nav>
    <main class="site-main">
      <h1 ref="heading" tabindex="-1">{{ title }}</h1>
      <p class="summary">
        <bdi>{{ current?.summary ?? 'Choose one from the list.' }}</bdi>
      </p>
      <VuetifyStage v-if="current && vuetify" :example="current" :dark :right-to-left />
      <ExamplePage v-else-if="current" :key="current.id" :example="current" />
    </main>
  </div>
</template>
