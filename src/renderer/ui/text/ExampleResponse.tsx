import { useAnalysis } from '../../hooks/useAsync';
import { type ReactNode, useCallback, useState } from 'react';
import './ExampleResponse.css';

const JSON_TOKEN = /("(?:[^"\\]|\\.)*":?|-?\d[\d.]*|true|false|null)/;

/** What an operation could give, made from the schema alone. */
export function ExampleResponse({
  query,
  operationName,
}: {
  readonly query: string;
  readonly operationName?: string;
}): ReactNode {
  const json = useAnalysis(
    useCallback((analyser) => analyser.exampleResponse(query, operationName), [query, operationName]),
  );
  // While the text is being typed and does not parse, the last example stays.
  const [last, setLast] = useState(json);
  const shown = query.trim() === '' ? undefined : (json ?? last);
  if (shown !== last) setLast(shown);
  if (shown === undefined) return null;
  return (
    <section className="example" aria-label="Example response" data-stale={json === undefined}>
      <p className="row">
        <strong>Example response</strong> <span className="count">Made up from the schema. No server gave it.</span>
      </p>
      <pre className="scroller" tabIndex={0}>
        <JsonText json={shown} />
      </pre>
    </section>
  );
}

/** JSON with its values in colour. */
export function JsonText({ json }: { readonly json: string }): ReactNode {
  return json.split(JSON_TOKEN).map((text, index) =>
    index % 2 === 0 || text.endsWith(':') ? (
      text
    ) : (
      <span key={index} data-kind={text.startsWith('"') ? 'enum' : 'scalar'}>
        {text}
      </span>
    ),
  );
}
