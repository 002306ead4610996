import type { ReactNode } from 'react';
import { formatBytes, plural } from '../../common/wording';
import { downloadIntrospection } from '../../state/sdl';
import { navigate, session } from '../../state/session';
import { Checkbox } from '../ui/controls/Checkbox';
import { Icon } from '../ui/Icon';
import { useSession } from '../hooks/useSession';
import { SliceControls } from './SliceControls';

interface Props {
  readonly bytes?: number;
  readonly lines?: number;
  readonly onFind: () => void;
}

export function SdlToolbar({ bytes, lines, onFind }: Props): ReactNode {
  const { isSorted, omitsDescriptions, omitsDeprecated } = useSession((state) => state.address);
  return (
    <div className="toolbar">
      <Checkbox
        isChecked={isSorted}
        onChange={(isOn) => navigate({ isSorted: isOn }, 'replace')}
        hint="The same text, in whatever order the server lists things"
      >
        Sort A–Z
      </Checkbox>
      <Checkbox isChecked={!omitsDescriptions} onChange={(isOn) => navigate({ omitsDescriptions: !isOn }, 'replace')}>
        Descriptions
      </Checkbox>
      <Checkbox isChecked={!omitsDeprecated} onChange={(isOn) => navigate({ omitsDeprecated: !isOn }, 'replace')}>
        Deprecated members
      </Checkbox>
      <SliceControls />
      <output className="count spacer" style={{ textAlign: 'right', whiteSpace: 'nowrap' }}>
        {bytes === undefined || lines === undefined ? '' : `${formatBytes(bytes)} · ${plural(lines, 'line')}`}
      </output>
      <span>
        <button className="button quiet small" onClick={onFind}>
          <Icon name="search" />
          Find
        </button>
        <button
          className="button quiet small"
          title="Download the whole schema as an introspection result"
          aria-label="Download JSON"
          onClick={downloadJson}
        >
          <Icon name="download" />
          JSON
        </button>
      </span>
    </div>
  );
}

function downloadJson(): void {
  const { open } = session.getState();
  if (open) downloadIntrospection(open);
}
