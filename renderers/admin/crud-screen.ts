import { defineComponent, h, nextTick, onBeforeUnmount, onMounted, shallowRef, watch } from 'vue'
import { Crud } from '../../src/admin/crud.js'
import type { CrudOptions } from '../../src/admin/options.js'
import { useUnsavedGuard } from '../form/use-unsaved-guard.js'
import { DeleteQuestion, LeaveQuestion } from './questions.js'
import { RecordForm } from './record-form.js'
import { RecordList } from './record-list.js'

const ON = { type: Boolean, default: true } as const

/** The screen, for as long as its class and its source stay the same. */
export const CrudScreen = defineComponent({
  name: 'FwCrudScreen',
  props: {
    type: null,
    source: null,
    title: String,
    editor: { type: String, validator: (kind: string) => kind === 'panel' || kind === 'dialog' },
    relations: Object,
    permissions: Function,
    creatable: ON,
    bulk: ON,
    pageSize: Number,
    columns: Object,
    filters: Array,
    itemLabelGenerator: Function,
    options: Object,
    state: Object,
    // eslint-disable-next-line vue/prop-name-casing -- `v-model` dictates the name
    'onUpdate:state': Function,
  },
  setup(props, { slots, expose }) {
    const crud = new Crud(props as CrudOptions)
    const list = shallowRef<{ focus(item?: object): void }>()
    const mayLeave = () => crud.leaving.ask()
    expose({ mayLeave, reload: () => crud.reload() })

    useUnsavedGuard(() => crud.work?.modified, { confirm: mayLeave })
    onMounted(() => crud.start())
    onBeforeUnmount(() => crud.stop())
    watch(
      () => ({ ...props.state }),
      () => crud.follow(),
    )
    watch(
      () => props.pageSize,
      () => crud.reload(),
    )
    // What had focus may have gone with the form, or with the deleted row.
    watch([crud.editor, crud.removal], async ([editor, removal], [closed]) => {
      if (editor || removal) return
      await nextTick()
      if (document.activeElement === document.body) list.value?.focus(closed?.stored)
    })

    return () => {
      const { title } = props
      const editor = crud.editor.value
      const inDialog = props.editor === 'dialog'
      return h('div', { class: 'fw-crud' }, [
        title ? h('h2', { class: 'fw-crud__title' }, title) : null,
        h('div', { class: ['fw-crud__panes', editor && !inDialog && 'fw-crud__panes--open'] }, [
          h(RecordList, { ref: list, crud, title }, { ...slots }),
          editor ? h(RecordForm, { key: editor.serial, crud, editor, inDialog }, { ...slots }) : null,
        ]),
        h(DeleteQuestion, { crud }),
        h(LeaveQuestion, { crud }),
      ])
    }
  },
})
