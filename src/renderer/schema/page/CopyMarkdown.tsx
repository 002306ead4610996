import type { ReactNode } from 'react';
import type { PageName } from '../../../analysis/reports/page/pageMarkdown';
import { copyMarkdown } from '../../../state/share';
import { useApp, useOpenSchema } from '../../hooks/useApp';
import { Icon } from '../../ui/controls/Icon';

export function CopyMarkdown({ page }: { readonly page?: PageName }): ReactNode {
  const [app, open] = [useApp(), useOpenSchema()];
  return (
    <button
      className="button quiet small"
      title="For a ticket or a coding assistant"
      onClick={() => copyMarkdown(app, open, page)}
    >
      <Icon name="copy" />
      Copy as Markdown
    </button>
  );
}
