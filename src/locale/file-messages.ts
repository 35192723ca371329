import { translatorFor } from './translate.js';

/** The strings of the file field. */
export const fileEnglish = {
  chooseFile: 'Choose or drop a file',
  chooseFiles: 'Choose or drop files',
  removeFile: 'Remove {0}',
  fileTooLarge: '{0} is larger than {1}.',
  fileWrongType: '{0} is not of an accepted type ({1}).',
  fileIsFolder: '{0} is a folder. Choose the files in it.',
  fileTooMany: '{0} was left out, since only one file is allowed.',
};

export const translate = translatorFor(fileEnglish);
