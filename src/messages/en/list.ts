/** The English texts of a list's buttons, and of what they announce. */
export const listTexts = {
  listAdd: 'Add {name}',
  listAddTo: 'Add to {label}',
  listRowNamed: '{row}, {name}',
  listMoveUp: 'Move up {row}',
  listMoveDown: 'Move down {row}',
  listDuplicate: 'Duplicate {row}',
  listRemove: 'Remove {row}',
  listDrag: 'Drag to move',
  listAdded: 'Added {row}',
  listRemoved: 'Removed {row}',
  listMoved: 'Moved to position {position} of {total}',
}
