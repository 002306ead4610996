import './ProblemText.css';
import type { ReactNode } from 'react';
import type { ErrorCode } from '../../../common/errors/codes';
import type { Problem } from '../../../common/errors/problem';
import { useAbilities } from '../../hooks/useApp';

/** The next steps that only the page has. */
const ADVICE: Readonly<Partial<Record<ErrorCode, string>>> = {
  EXPORT_FILE: 'Use Import on the start page to add its sources.',
  ONLY_NAMES:
    'It answers a shorter query than a full introspection. Load the endpoint here, or export the whole schema.',
  ONLY_OPERATIONS:
    'Open the endpoint or the schema that they are written for. Then add their folder under Changes, with “Add your operations”.',
};

const READER_ADVICE = 'If this lasts, tell the team that runs the API.';

/** The cause, the server's own words, and the next step. */
export function ProblemText({
  problem,
  children,
}: {
  readonly problem: Problem;
  readonly children?: ReactNode;
}): ReactNode {
  const { inspect } = useAbilities();
  return (
    <div className="problem">
      <p className="problem-title">{problem.title}</p>
      {problem.quote !== undefined && <pre className="problem-quote">{problem.quote}</pre>}
      <p>
        {problem.ownerAdvice && `${inspect ? problem.ownerAdvice : READER_ADVICE} `}
        {problem.advice ?? (problem.code && ADVICE[problem.code])}
      </p>
      {children}
    </div>
  );
}
