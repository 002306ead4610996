import { useCallback, type ReactNode } from 'react';
import { useApp } from '../../hooks/useApp';
import { useAnalysis } from '../../hooks/useAsync';
import { CopyCode } from '../../ui/controls/CopyCode';
import { Icon, IconButton } from '../../ui/controls/Icon';
import { ExampleResponse, JsonText } from '../../ui/text/ExampleResponse';
import { useHref } from '../../ui/text/links';

/** An operation that uses a root field, its variables, and what it could give. */
export function OperationExample({ coordinate }: { readonly coordinate: string }): ReactNode {
  const { output, site } = useApp();
  const runHref = useHref('run', coordinate);
  const example = useAnalysis(useCallback((analyser) => analyser.operation(coordinate, 0), [coordinate]));
  if (example === undefined) return null;
  return (
    <section className="operation-example" aria-label="Example">
      <div className="toolbar">
        {site.views.includes('run') && (
          <a className="button primary small" href={runHref}>
            <Icon name="play" /> Try it
          </a>
        )}
        <span className="spacer" />
        <CopyCode text={example} />
      </div>
      <div className="example">
        <p className="row">
          <strong className="spacer">Operation</strong>
          <IconButton
            icon="copy"
            label="Copy the example"
            onClick={() => output.copy('the operation', example.query)}
          />
        </p>
        <pre>{example.query}</pre>
      </div>
      {example.variables !== '' && (
        <div className="example">
          <p className="row">
            <strong>Variables</strong>
          </p>
          <pre>
            <JsonText json={example.variables} />
          </pre>
        </div>
      )}
      <ExampleResponse query={example.query} />
    </section>
  );
}
