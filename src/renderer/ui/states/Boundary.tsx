import { Component, type ReactNode } from 'react';
import { messageOf } from '../../../common/errors/problem';
import { Empty } from './Empty';

interface Props {
  /** When it changes, the children get another try. */
  readonly resetKey: unknown;
  readonly children: ReactNode;
}

interface State {
  readonly resetKey?: unknown;
  readonly message?: string;
}

/** Keeps an error inside one part of the page, so that the rest, and Copy SDL above all, still works. */
export class Boundary extends Component<Props, State> {
  override state: State = {};

  static getDerivedStateFromError(error: unknown): State {
    return { message: messageOf(error) };
  }

  static getDerivedStateFromProps({ resetKey }: Props, state: State): State | null {
    return resetKey === state.resetKey ? null : { resetKey, message: undefined };
  }

  override render(): ReactNode {
    if (this.state.message === undefined) return this.props.children;
    return (
      <Empty title="This part of Schemascope failed">
        <p>Nothing stored is affected, and the rest of the page still works.</p>
        <code>{this.state.message}</code>
        <div className="row">
          <button className="button" onClick={() => history.back()}>
            Go back
          </button>
          <button className="button" onClick={() => location.reload()}>
            Reload
          </button>
        </div>
      </Empty>
    );
  }
}
