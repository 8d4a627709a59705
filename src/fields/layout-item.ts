import type { Component, VNode } from 'vue'
import type { AbstractField } from './abstract-field.js'

/** Something that a layout shows: text, a field, a component, or `h(...)` of anything. */
export type LayoutItem = string | AbstractField | Component | VNode
