/** The strings that an issue can ask for. `locale/` has their words. */
type Name =
  | 'checkFailed'
  | 'schemaAbove'
  | 'schemaAmbiguous'
  | 'schemaAnyRequired'
  | 'schemaAtLeast'
  | 'schemaAtMost'
  | 'schemaBadName'
  | 'schemaBelow'
  | 'schemaChoose'
  | 'schemaContains'
  | 'schemaExactly'
  | 'schemaExample'
  | 'schemaForbidden'
  | 'schemaInvalid'
  | 'schemaMultiple'
  | 'schemaPattern'
  | 'schemaRepeated'
  | 'schemaRequired'
  | 'schemaTooFew'
  | 'schemaTooMany'
  | 'schemaWholeNumber'
  | 'tooLong'
  | 'tooShort'
  | 'wrongType';

/** What to tell the user, and the value for its placeholder. */
export type Message = [name: Name, value?: string | number];
