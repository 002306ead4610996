import { useCallback, type ReactNode } from 'react';
import { useApp } from '../../hooks/useApp';
import { useAnalysis } from '../../hooks/useAsync';
import { Icon, IconButton } from '../../ui/controls/Icon';
import { CodeText } from '../../ui/text/CodeText';
import { ExampleResponse, JsonText } from '../../ui/text/ExampleResponse';
import { useHref } from '../../ui/text/links';
import { ExampleCode } from './ExampleCode';

/** An operation that uses a root field, its variables, and what it could give. */
export function OperationExample({ coordinate }: { readonly coordinate: string }): ReactNode {
  const { output, site } = useApp();
  const runHref = useHref('run', coordinate);
  const example = useAnalysis(useCallback((analyser) => analyser.operation(coordinate, 0), [coordinate]));
  if (example === undefined) return null;
  return (
    <section className="operation-example" aria-label="Example">
      <div className="example">
        <p className="row">
          <strong className="spacer">Operation</strong>
          {site.views.includes('run') && (
            <a className="button primary small" href={runHref}>
              <Icon name="play" /> Try it
            </a>
          )}
          <IconButton
            icon="copy"
            label="Copy the example"
            onClick={() => output.copy('the operation', example.query)}
          />
        </p>
        <pre>
          <CodeText text={example.query} language="GraphQL" />
        </pre>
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
      <ExampleCode example={example} />
      <ExampleResponse query={example.query} />
    </section>
  );
}
