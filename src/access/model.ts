// What JSON, sources and tables share with the core about objects that have no fields.
export { isVisibleWhen } from '../fields/conditions.js'
export { plansOfChanges } from '../fields/group/object-plan.js'
export { kindFor } from '../fields/kind.js'
export { copyModel, holdsModels, revived } from '../kinds/nested/copy-model.js'
export { ownSummary, SUMMARY_PARTS, summaryLine } from '../kinds/object/summary.js'
