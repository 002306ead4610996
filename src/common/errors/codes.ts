/** Why input was refused. These are a part of the library's interface, and each caller words its advice by them. */
export type ErrorCode =
  | 'SYNTAX'
  | 'CUT_OFF'
  | 'EMPTY'
  | 'NOT_A_SCHEMA'
  | 'ERROR_RESPONSE'
  | 'ONLY_NAMES'
  | 'ONLY_OPERATIONS'
  | 'EXPORT_FILE'
  | 'TOO_LARGE'
  | 'TOO_DEEP'
  | 'UNKNOWN_NAME'
  | 'CANNOT_HIDE'
  | 'UNKNOWN_MARKS'
  | 'INVALID_ARGUMENT'
  | DoubtCode;

/** Why a verdict is `unknown`. */
export type DoubtCode =
  | 'INCOMPLETE_SCHEMA'
  | 'TEMPLATE_SCHEMA'
  | 'NO_SCHEMA'
  | 'MISSING_SCHEMA'
  | 'SEVERAL_SCHEMAS'
  | 'SEVERAL_APIS'
  | 'NO_OPERATIONS'
  | 'MISSING_FRAGMENTS'
  | 'UNPARSED_OPERATIONS';
