import './ProblemText.css';
import type { ReactNode } from 'react';
import type { Problem } from '../../../common/errors/problem';

/** The cause, the server's own words, and the next step. */
export function ProblemText({
  problem,
  children,
}: {
  readonly problem: Problem;
  readonly children?: ReactNode;
}): ReactNode {
  return (
    <div className="problem">
      <p className="problem-title">{problem.title}</p>
      {problem.quote !== undefined && <pre className="problem-quote">{problem.quote}</pre>}
      <p>{problem.advice}</p>
      {children}
    </div>
  );
}
