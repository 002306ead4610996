import { ExampleResponse } from '../../ui/text/ExampleResponse';
import { IconButton } from '../../ui/controls/Icon';
import { useAnalysis } from '../../hooks/useAsync';
import { useApp } from '../../hooks/useApp';
import { type ReactNode, useCallback } from 'react';

/** On a root field's own page: an operation that uses it, and what that could give. */
export function OperationExample({ coordinate }: { readonly coordinate: string }): ReactNode {
  const { output } = useApp();
  const example = useAnalysis(useCallback((analyser) => analyser.operation(coordinate, 0), [coordinate]));
  if (example === undefined) return null;
  return (
    <div className="operation-example">
      <div className="example">
        <p className="row">
          <strong className="spacer">Example operation</strong>
          <IconButton
            icon="copy"
            label="Copy the example"
            onClick={() => output.copy('the operation', example.query)}
          />
        </p>
        <pre className="scroller" tabIndex={0}>
          {[example.query, example.variables].filter(Boolean).join('\n')}
        </pre>
      </div>
      <ExampleResponse query={example.query} />
    </div>
  );
}
