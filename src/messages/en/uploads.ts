/** The English texts of uploads. */
export const uploadTexts = {
  replaceFile: 'Choose or drop another file',
  uploading: 'Uploading {name}',
  uploaded: '{name} was uploaded',
  notUploaded: 'Not uploaded',
  uploadFailed: '“{name}” could not be uploaded: {cause}',
  uploadGaveNothing: 'the upload gave no text to store',
  uploadInterrupted: 'the upload was interrupted',
  uploadCancelled: 'The upload of {name} was cancelled',
  cancelUpload: 'Cancel the upload of {name}',
  retry: 'Retry',
  retryUpload: 'Retry the upload of {name}',
}
