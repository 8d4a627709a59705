import { defineComponent, h, onBeforeUnmount, shallowRef, watch, watchEffect } from 'vue'
import type { Crud } from '../../src/admin/crud.js'
import { untracked } from '../../src/reactivity.js'
import { Button } from '../controls/button.js'
import { FormLayout } from '../form/form-layout.js'
import { useUniqueId } from '../form/unique-id.js'
import { icon } from '../icons.js'
import { crudProp } from './context.js'

const keysOf = ({ schema }: Crud) => ['search', ...schema.filters.map(({ key }) => key)]

export const isNarrowed = (crud: Crud): boolean => keysOf(crud).some((key) => crud.state[key])

export const showAll = (crud: Crud): Promise<boolean> =>
  crud.list(Object.fromEntries(keysOf(crud).map((key) => [key, undefined])))

/** The search box and the columns' filters. The slot holds the screen's buttons. */
export const Finder = defineComponent({
  name: 'FwCrudFinder',
  props: { crud: crudProp },
  setup(props, { slots }) {
    const { crud } = props
    const { schema } = crud
    const { filters } = schema
    const id = useUniqueId()
    const box = shallowRef<HTMLInputElement>()
    const bar = shallowRef<HTMLElement>()
    const typed = shallowRef('')
    const count = () => filters.filter(({ key }) => crud.state[key]).length
    const open = shallowRef(count() > 0)
    let timer: ReturnType<typeof setTimeout> | undefined

    const inState = () => keysOf(crud).map((key) => crud.state[key] ?? '')
    // A filter whose text does not parse stays as it was.
    const entered = () => [
      typed.value.trim(),
      ...filters.map(({ text, key }) => text ?? crud.state[key] ?? ''),
    ]
    const differs = () => JSON.stringify(entered()) !== JSON.stringify(inState())

    function showState(now = inState(), before: string[] = []) {
      if (now[0] !== before[0] && now[0] !== typed.value.trim()) typed.value = now[0]!
      filters.forEach((filter, i) => now[i + 1] !== before[i + 1] && filter.show(now[i + 1]))
    }

    async function apply() {
      clearTimeout(timer)
      if (!differs()) return
      const texts = entered()
      if (!(await crud.list(Object.fromEntries(keysOf(crud).map((key, i) => [key, texts[i]]))))) showState()
    }

    watch(inState, showState, { immediate: true })
    watch(
      () => JSON.stringify(entered()),
      () => {
        clearTimeout(timer)
        timer = setTimeout(apply, schema.context.debounce)
      },
    )
    watchEffect(() => {
      for (const { field, label } of filters) untracked(() => field.configure({ label }))
    })
    onBeforeUnmount(() => clearTimeout(timer))

    function onKeydown(event: KeyboardEvent) {
      if (event.key !== 'Enter' || event.isComposing) return
      // The same key would go on to answer a question that the search raises.
      event.preventDefault()
      void apply()
    }

    async function clear() {
      // The button goes once it has done its work.
      const next = box.value ?? bar.value?.querySelector('button')
      next?.focus()
      if (await showAll(crud)) showState()
    }

    return () => {
      const label = schema.text('searchRows')
      const onInput = (event: Event) => (typed.value = (event.target as HTMLInputElement).value)
      const input = { ref: box, type: 'search', 'aria-label': label, placeholder: label, value: typed.value }
      const toggle = {
        'aria-expanded': open.value,
        'aria-controls': id,
        onClick: () => (open.value = !open.value),
      }
      return [
        h('div', { ref: bar, class: 'fw-crud__toolbar' }, [
          schema.searchable
            ? h('div', { class: 'fw-table__search' }, [
                icon('search'),
                h('input', { ...input, class: 'fw-input', onInput, onKeydown }),
              ])
            : null,
          filters.length
            ? h(Button, toggle, () => [
                schema.text('filters'),
                count() ? h('span', { class: 'fw-crud__count' }, ` ${count()}`) : null,
              ])
            : null,
          open.value && isNarrowed(crud)
            ? h(Button, { variant: 'quiet', onClick: clear }, () => schema.text('clearFilters'))
            : null,
          h('div', { class: 'fw-crud__buttons' }, slots.default?.()),
        ]),
        h(
          'div',
          {
            id,
            class: 'fw-crud__filters',
            role: 'group',
            'aria-label': schema.text('filters'),
            hidden: !open.value,
          },
          open.value ? [h(FormLayout, { fields: filters.map(({ field }) => field), columns: 4 })] : [],
        ),
      ]
    }
  },
})
