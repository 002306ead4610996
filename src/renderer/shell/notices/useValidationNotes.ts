import { useCallback } from 'react';
import { scoped } from '../../../common/async/abort';
import type { Note } from '../../../schema/note';

import { useApp, useTypeIndex } from '../../hooks/useApp';
import { useAsync } from '../../hooks/useAsync';

/** Validation can wait: it must not compete with the first paint, the save or the first search. */
const DELAY_MILLISECONDS = 500;
const NONE: readonly Note[] = [];

/** What graphql-js finds invalid in the schema on screen. Its notes are only advice, so a failure gives none. */
export function useValidationNotes(): readonly Note[] {
  const app = useApp();
  const { serialized, isOutline } = useTypeIndex();
  const { value = NONE, isPending } = useAsync(
    useCallback(
      async (signal) => {
        if (isOutline) return NONE;
        const validate = (): Promise<Note[]> =>
          scoped((running) => app.startJob('validator', running).validate(serialized), signal);
        return app.chores.run(DELAY_MILLISECONDS, validate, signal);
      },
      [app, serialized, isOutline],
    ),
  );
  return isPending ? NONE : value;
}
