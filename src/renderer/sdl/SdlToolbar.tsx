import type { ReactNode } from 'react';
import { formatBytes, plural } from '../../common/text/wording';
import { downloadIntrospection } from '../../state/share';
import type { OpenSchema } from '../../state/source/OpenSchema';
import { useAddress, useApp, usePreference } from '../hooks/useApp';
import { Checkbox } from '../ui/controls/Checkbox';
import { Icon } from '../ui/controls/Icon';
import { SliceControls } from './SliceControls';

interface Props {
  readonly open: OpenSchema;
  readonly bytes?: number;
  readonly lines?: number;
  readonly onFind: () => void;
}

export function SdlToolbar({ open, bytes, lines, onFind }: Props): ReactNode {
  const app = useApp();
  const { navigate } = app.navigation;
  const wrapsLines = usePreference('wrapsLines');
  const { isSorted, omitsDescriptions, omitsDeprecated } = useAddress();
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
      <Checkbox isChecked={wrapsLines} onChange={(isOn) => app.preferences.set({ wrapsLines: isOn })}>
        Wrap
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
          onClick={() => downloadIntrospection(app, open)}
        >
          <Icon name="download" />
          JSON
        </button>
      </span>
    </div>
  );
}
