import './VariablesForm.css';
import { useMemo, type ReactNode } from 'react';
import { useStore } from 'zustand/react';
import { operationNamed, tryParseDocument, variablesOf } from '../../../analysis/operations/documents';
import { readVariables, writeVariables } from '../../../analysis/operations/variablesForm';
import { useRun } from '../useRun';
import { InputFields } from './InputFields';

/** The variables as controls. It has no state of its own: it reads and writes the text of the JSON editor. */
export function VariablesForm(): ReactNode {
  const { draft } = useRun();
  const { query, variables, operationName } = useStore(draft.store);
  const inputs = useMemo(() => {
    const document = tryParseDocument(query);
    return variablesOf(document && operationNamed(document, operationName));
  }, [query, operationName]);
  const values = useMemo(() => readVariables(variables), [variables]);
  if (inputs.length === 0) return null;
  return (
    <section className="variables-form scroller" aria-label="Variables form">
      {values === undefined ? (
        <p className="faint">Waiting until the variables below are a valid JSON object.</p>
      ) : (
        <InputFields
          fields={inputs}
          values={values}
          prefix=""
          onChange={(next) => draft.edit({ variables: writeVariables(next), isEdited: true })}
        />
      )}
    </section>
  );
}
