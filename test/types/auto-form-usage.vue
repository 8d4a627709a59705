<script setup lang="ts">
import { AutoForm, createBinder } from 'fieldwright'
import { useTemplateRef } from 'vue'

class Person {
  name = ''
}

const person = new Person()
const binder = createBinder(Person)
const saveDate = (date: Date) => date.getTime()
const form = useTemplateRef('form')
const modified = () => form.value?.binder?.modified
</script>

<template>
  <AutoForm
    ref="form"
    class="a"
    :item="person"
    :save="(it) => it.name"
    @saved="(it) => it.name"
    @discarded="modified"
  >
    <template #name="{ field }">{{ field.text }}</template>
    <template #form-actions="actions">{{ actions.binder.item?.name }}</template>
  </AutoForm>
  <AutoForm :binder="binder" :save="(_, changes) => changes.name" @failed="(error) => error.cause" />
  <!-- @vue-expect-error A function that saves another class. -->
  <AutoForm :item="person" :save="saveDate" />
</template>
