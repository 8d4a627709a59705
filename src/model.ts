// The entry point `fieldwright/model`. The polyfill is for `design:type`, and for class-transformer's `@Type`.
import 'reflect-metadata/lite'

export * from './model-exports.js'
