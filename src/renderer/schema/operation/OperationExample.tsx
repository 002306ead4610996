import { useCallback, useMemo, type ReactNode } from 'react';
import { examplesOf, type OwnExample } from '../../../common/config/docs';
import { START } from '../../../state/navigation/address';
import { useApp, useOpenSchema } from '../../hooks/useApp';
import { useAnalysis } from '../../hooks/useAsync';
import { useDocs } from '../../hooks/useDocs';
import { Icon, IconButton } from '../../ui/controls/Icon';
import { CodeText } from '../../ui/text/CodeText';
import { ExampleResponse, JsonText } from '../../ui/text/ExampleResponse';
import { useHref } from '../../ui/text/links';
import { ExampleCode } from './ExampleCode';

/** The site owner's examples of a root field, or else one that is made up. */
export function OperationExample({ coordinate }: { readonly coordinate: string }): ReactNode {
  const { navigation } = useApp();
  const { source } = useOpenSchema();
  const runHref = useHref('run', coordinate);
  const { value: docs, isPending } = useDocs();
  const own = useMemo(() => (docs ? examplesOf(docs, coordinate) : []), [docs, coordinate]);
  const madeUp = useAnalysis(useCallback((analyser) => analyser.operation(coordinate, 0), [coordinate]));
  if (isPending || (own[0] ?? madeUp) === undefined) return null;
  return (
    <section className="operation-example" aria-label="Example">
      {own.map((example) => (
        <Example
          key={example.query + example.variables}
          example={example}
          runHref={navigation.href({ ...START, source, view: 'run', example: docs?.examples.indexOf(example) })}
        />
      ))}
      {own.length === 0 && madeUp && <Example example={madeUp} runHref={runHref} />}
    </section>
  );
}

/** An operation, its variables, and what it could give. */
function Example({
  example,
  runHref,
}: {
  readonly example: Omit<OwnExample, 'coordinates'>;
  readonly runHref: string;
}): ReactNode {
  const { output, site } = useApp();
  const { query, variables, response } = example;
  const headers = site.pages?.headers?.map((header) => header.join(': ')).join('\n');
  return (
    <>
      <div className="example">
        <p className="row">
          <strong className="spacer">Operation</strong>
          {site.views.includes('run') && (
            <a className="button primary small" href={runHref}>
              <Icon name="play" /> Try it
            </a>
          )}
          <IconButton icon="copy" label="Copy the example" onClick={() => output.copy('the operation', query)} />
        </p>
        <pre>
          <CodeText text={query} language="GraphQL" />
        </pre>
      </div>
      {variables !== '' && (
        <Part title="Variables">
          <JsonText json={variables} />
        </Part>
      )}
      {headers && <Part title="Headers">{headers}</Part>}
      {response !== undefined && (
        <Part title="Response">
          <JsonText json={response} />
        </Part>
      )}
      <ExampleCode example={example} />
      {response === undefined && <ExampleResponse query={query} />}
    </>
  );
}

function Part({ title, children }: { readonly title: string; readonly children: ReactNode }): ReactNode {
  return (
    <div className="example">
      <p className="row">
        <strong>{title}</strong>
      </p>
      <pre>{children}</pre>
    </div>
  );
}
