/** The English texts of the choice between two editors' values. */
export const conflictTexts = {
  conflictChoice: 'Which version of {label} to keep',
  keepMine: 'Keep mine',
  takeTheirs: 'Take theirs',
}
