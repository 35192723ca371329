/** The strings of `<bound-draft>`. They stand apart, so that only its own bundle carries them. */
export const draftEnglish = {
  draftRestored: 'Restored your draft from {0}',
  draftPending: 'Edits from {0} that were not restored',
  draftUnkept: 'These could not be kept. Choose them again.',
  draftJustNow: 'a moment ago',
  draftYours: 'Your draft',
  draftCurrent: 'On the page',
  draftGone: 'This field is not on the page.',
  draftEmpty: 'Empty',
  draftChecked: 'Checked',
  draftUnchecked: 'Not checked',
  draftApply: 'Apply',
  draftApplyAll: 'Apply all',
  draftCopy: 'Copy',
  draftCopied: 'Copied',
  draftDiscard: 'Discard',
  draftDiscardAll: 'Discard all',
  draftFailed: 'Your draft is not saved: {0}',
  draftFileTooLarge: 'its files are larger than 50 MB.',
  draftCorrupt: 'An earlier draft is damaged and cannot be restored.',
  draftNewer: 'An earlier draft needs a newer version of this page. Reload to get it.',
};

/** The strings that a notice shares with the status bar. */
export const sharedEnglish = {
  storageFull: 'the storage is full.',
  storageBlocked: 'this browser blocks storage.',
  dismiss: 'Dismiss',
};
