import { AllowAccess } from './AllowAccess';
import { ProjectChooser } from '../notices/ProjectChooser';
import './Failure.css';
import type { ReactNode } from 'react';
import { isEndpoint } from '../../../common/sources/source';
import { useApp, useSource } from '../../hooks/useApp';
import { useShell } from '../../hooks/useShell';
import { IconButton } from '../../ui/controls/Icon';
import { ProblemText } from '../../ui/states/ProblemText';
import { CurlCommand } from './CurlCommand';

/** Why a load that the user asked for failed, and what to do next. */
export function Failure(): ReactNode {
  const {
    endpointForm,
    intake,
    site,
    source: { dismissFailure },
  } = useApp();
  const { chooseFiles } = useShell();
  const failure = useSource((state) => state.failure);
  if (failure === undefined) return null;
  const { problem, curlFallback } = failure;
  const { remedy, alternative } = problem;
  const editHeaders = (): void => {
    // The headers are for the server that failed, whatever has been typed into the box since.
    if (failure.source !== undefined && isEndpoint(failure.source)) endpointForm.type(failure.source);
    endpointForm.showHeaders(true);
  };
  return (
    <div className="failure" role="alert">
      <ProblemText problem={problem}>
        {curlFallback && <CurlCommand curlFallback={curlFallback} />}
        <div className="row failure-actions">
          {alternative !== undefined && site.can.openOthers && (
            <button className="button" onClick={() => void intake.submit(alternative)}>
              <span className="clipped">Try {alternative}</span>
            </button>
          )}
          {failure.openStoredCopy && (
            <button className="button" onClick={failure.openStoredCopy}>
              Open the stored copy
            </button>
          )}
          {remedy === 'headers' && (
            <button className="button" onClick={editHeaders}>
              Edit the headers
            </button>
          )}
          {failure.openAsSubgraph && (
            <button className="button" title="Asks for _service { sdl }" onClick={failure.openAsSubgraph}>
              It is my server: open it as a federation subgraph
            </button>
          )}
          <AllowAccess problem={problem} onAllowed={failure.retry} />
          <ProjectChooser open={failure.project} />
          {failure.openRest && (
            <button className="button" title="Skip the broken definitions" onClick={failure.openRest}>
              Open the rest
            </button>
          )}
          {remedy === 'file' && site.can.openOthers && (
            <button className="button" onClick={() => chooseFiles()}>
              Open a file
            </button>
          )}
        </div>
      </ProblemText>
      <IconButton icon="close" label="Dismiss" onClick={dismissFailure} />
    </div>
  );
}
