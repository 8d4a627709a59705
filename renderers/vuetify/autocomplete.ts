import { h, nextTick, onBeforeUnmount, shallowRef, watch, withDirectives } from 'vue'
import { VAutocomplete } from 'vuetify/components/VAutocomplete'
import { VBtn } from 'vuetify/components/VBtn'
import { Intersect } from 'vuetify/directives/intersect'
import { chip } from './chip.js'
import { useMenu } from './use-menu.js'
import { boxSlots, draw, widget } from './widget.js'

/** The field does the searching, so that `items` and `search` behave as in any renderer. */
export const Autocomplete = widget('ComboBox', (control, field) => {
  const { choices } = field
  const menu = useMenu(control, field, () => choices.matches, leave)
  const typed = shallowRef<string>()
  let loading = false

  watch([menu.open, typed], ([open, text]) => (open ? choices.search(text ?? '') : choices.endSearch()))
  onBeforeUnmount(() => choices.endSearch())
  watch(
    () => control.value,
    () => {
      typed.value = undefined
      // Vuetify takes any new text for typing, and would open the menu after an undo.
      loading = !choices.multiple
      void nextTick(() => (loading = false))
    },
  )

  /** Takes what was typed and not picked: a label counts as its choice, and other text is an error. */
  function leave() {
    const text = typed.value
    if (text !== undefined && !choices.multiple && text !== control.text) control.text = text
    typed.value = undefined
    control.blur()
  }

  function onInput({ target }: Event) {
    const { value } = target as HTMLInputElement
    if (!value && !choices.multiple) control.text = ''
    typed.value = value
  }

  const status = () =>
    choices.status === 'failed'
      ? h('div', { class: 'fw-vuetify-status' }, [
          h('span', { role: 'status' }, control.phrase('choicesFailed')),
          draw(VBtn, { variant: 'text', size: 'small', onClick: () => choices.loadMore() }, () =>
            control.phrase('tryAgain'),
          ),
        ])
      : null

  // Keyed, so that it reports again if a page is too short to push it out of view.
  const nextPage = () =>
    choices.hasMore && choices.status === 'ready'
      ? withDirectives(h('div', { key: choices.matches.length, class: 'fw-vuetify-more' }), [
          [Intersect, (inView: boolean) => inView && choices.loadMore()],
        ])
      : null

  return () => {
    const props = {
      ...menu.props(),
      noFilter: true,
      autoSelectFirst: true,
      loading: menu.open.value && choices.status === 'loading',
      noDataText: control.phrase(choices.status === 'ready' ? 'noChoices' : 'choicesLoading'),
      search: typed.value ?? (choices.multiple ? '' : control.text),
      // Only typing is a search, though Vuetify also sends the label of each pick.
      'onUpdate:search': () => {},
      onInput,
      'onUpdate:menu': (open: boolean) => (menu.open.value = open && !loading),
    }
    return draw(VAutocomplete, props, {
      ...boxSlots(control),
      'append-item': nextPage,
      ...(choices.status === 'failed' && { 'no-data': () => h('div'), 'menu-footer': status }),
      ...(choices.multiple && {
        chip: ({ index }: { index: number }) => {
          const choice = choices.selected[index]!
          return chip(control, choice.label, () => control.edit(() => choices.deselect([choice])))
        },
      }),
    })
  }
})
