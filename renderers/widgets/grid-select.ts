import { computed, defineComponent, h, nextTick, onScopeDispose, shallowRef, toRaw, watch } from 'vue'
import type { Class } from '../../decorators/options.js'
import { itemOfChoice } from '../../src/access/cell.js'
import { editingOf, formOf, type EditingState } from '../../src/access/form.js'
import { listOf } from '../../src/access/list.js'
import { classOf, isObject } from '../../src/classes.js'
import { createListBinder, type ListBinder } from '../../src/csv/list-binder.js'
import { BindError } from '../../src/errors.js'
import type { Choice } from '../../src/fields/field-parts.js'
import type { Field } from '../../src/fields/field.js'
import type { ListField } from '../../src/kinds/list/list-field.js'
import { Checkbox } from '../controls/checkbox.js'
import { leave } from '../form/focus.js'
import { ListTable } from '../table/list-table.js'
import { mayClear, offer } from './draw.js'
import { controlProps } from './on-demand.js'

function itemClass({ options, path, widget }: Field, sample: object | undefined): Class | undefined {
  const type = (options.itemType as (() => Class) | undefined)?.() ?? classOf(sample)
  if (type || !sample) return type
  throw new BindError(
    `The ${widget} of "${path}" needs the class of its items for its columns. Name it: { itemType: () => Product }.`,
  )
}

/** `GridSingleSelect` and `GridMultiSelect`: a read-only table of the items, whose selection is the value. */
export default defineComponent({
  name: 'FwGridSelect',
  props: controlProps,
  setup(props) {
    const { field } = props
    const { choices } = field
    const context = formOf(field)
    const element = shallowRef<Element>()
    const table = shallowRef<{ focus(item?: unknown): void }>()
    const itemOf = (choice: Choice) => toRaw(itemOfChoice(field, choice))
    const all = computed(() => choices.all)
    const byItem = computed(() => new Map(all.value.map((choice) => [itemOf(choice), choice])))
    const choiceOf = (item: unknown) => byItem.value.get(toRaw(item))
    const items = computed<object[]>((before) => {
      const now = [...byItem.value.keys()].filter(isObject)
      return before?.length === now.length && now.every((item, i) => item === before[i]) ? before : now
    })
    const selected = computed(() => items.value.filter((item) => choices.isSelected(choiceOf(item)!)))

    const binder = shallowRef<ListBinder>()
    function load() {
      const type = binder.value?.type ?? itemClass(field, items.value[0])
      if (!type) return
      binder.value ??= Object.assign(createListBinder(type, []), { readOnly: true })
      formOf(binder.value).options = context.options
      if (binder.value.items !== items.value) binder.value.items = items.value
    }
    load()
    watch([items, () => context.options], load)
    onScopeDispose(() => binder.value && editingOf(binder.value).release())

    const locked = () => !field.inputEnabled || field.readOnly
    const rowSelectable = (item: unknown) => !locked() && !choiceOf(item)?.disabled

    /** A box that the browser ticked must be put right if the field did not follow. */
    function redrawBoxes() {
      for (const box of element.value?.querySelectorAll<HTMLInputElement>('[aria-selected] input') ?? [])
        box.checked = box.closest('[role=row]')!.ariaSelected === 'true'
    }

    function pick(picked: unknown) {
      const wanted = new Set([picked ?? []].flat().map((item) => choiceOf(item)!))
      const added = [...wanted].filter((choice) => !choices.isSelected(choice))
      const gone = selected.value.map((item) => choiceOf(item)!).filter((choice) => !wanted.has(choice))
      if (locked()) return
      if (added.length) offer(field, () => choices.select(added))
      else if (choices.multiple || mayClear(field)) offer(field, () => choices.deselect(gone))
      void nextTick(redrawBoxes)
    }

    /** A value whose item is not known has no cells to fill a row with. */
    const bareValue = (choice: Choice) =>
      h(Checkbox, {
        modelValue: choices.isSelected(choice),
        label: choice.label,
        disabled: locked() || (choice.disabled && !choices.isSelected(choice)),
        'onUpdate:modelValue': (on: boolean) =>
          offer(field, () => (on ? choices.select([choice]) : choices.deselect([choice]))),
      })

    return () => {
      const { name, placeholder, disabled, readonly, 'aria-required': required, ...attrs } = props.attrs
      const { multiple } = choices
      const box = {
        ...attrs,
        ref: element,
        class: ['fw-grid-select', locked() && 'fw-grid-select--locked', attrs.class],
        role: 'group',
        tabindex: -1,
        'aria-disabled': disabled,
        onFocus: () => table.value?.focus(selected.value[0]),
        onFocusout: (event: FocusEvent) => leave(field, event),
        onClickCapture: (event: Event) =>
          locked() && (event.target as Element).matches('.fw-checkbox') && event.preventDefault(),
      }
      const nothing = () => (placeholder as string | undefined) ?? context.text('noChoices')
      return h('div', box, [
        all.value.filter((choice) => !isObject(itemOf(choice))).map(bareValue),
        binder.value
          ? h(ListTable, {
              ref: table,
              list: listOf(binder.value) as ListField,
              root: editingOf(binder.value) as EditingState,
              label: field.label,
              editing: false,
              columns: field.options.columns as object | undefined,
              selection: multiple ? 'multiple' : 'single',
              selected: multiple ? selected.value : (selected.value[0] ?? null),
              itemKey: toRaw,
              rowSelectable,
              'onUpdate:selected': pick,
            })
          : !all.value.length && h('p', { class: 'fw-list__empty' }, nothing()),
      ])
    }
  },
})
