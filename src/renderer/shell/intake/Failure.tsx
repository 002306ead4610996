import './Failure.css';
import type { ReactNode } from 'react';
import { isEndpoint } from '../../../common/source';
import { endpointBox, submitEndpoint } from '../../../state/endpointBox';
import { dismissFailure } from '../../../state/session';
import { IconButton } from '../../ui/Icon';
import { ProblemText } from '../../ui/states/ProblemText';
import { useSession } from '../../hooks/useSession';
import { CurlRescue } from './CurlRescue';
import { chooseSchemaFiles } from './FileIntake';

/** Why a load that the user asked for failed, and the ways on. */
export function Failure(): ReactNode {
  const failure = useSession((state) => state.failure);
  if (failure === undefined) return null;
  const { problem, source = '' } = failure;
  const { remedy, alternative } = problem;
  return (
    <div className="failure" role="alert">
      <ProblemText problem={problem}>
        {remedy === 'curl' && isEndpoint(source) && <CurlRescue endpoint={source} />}
        <div className="row failure-actions">
          {alternative !== undefined && (
            <button className="button" onClick={() => void submitEndpoint(alternative)}>
              <span className="clipped">Try {alternative}</span>
            </button>
          )}
          {remedy === 'headers' && (
            <button className="button" onClick={() => endpointBox.setState({ showsHeaders: true })}>
              Edit the headers
            </button>
          )}
          {remedy === 'file' && (
            <button className="button" onClick={chooseSchemaFiles}>
              Open a file
            </button>
          )}
        </div>
      </ProblemText>
      <IconButton icon="close" label="Dismiss" onClick={dismissFailure} />
    </div>
  );
}
