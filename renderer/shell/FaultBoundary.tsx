import { Component, type ReactNode } from 'react';
import { messageOf } from '../../shared/errors.ts';

type State = { fault: string | null };

/** Keeps a fault in one part of the window from blanking the rest. */
export class FaultBoundary extends Component<{ children: ReactNode }, State> {
  override state: State = { fault: null };

  static getDerivedStateFromError(error: unknown): State {
    return { fault: messageOf(error) };
  }

  override render(): ReactNode {
    if (this.state.fault === null) return this.props.children;
    return (
      <div className="empty" role="alert">
        <h2>This could not be shown</h2>
        <p>Your work is safe. The fault was: {this.state.fault}</p>
        <button onClick={() => this.setState({ fault: null })}>Try again</button>
      </div>
    );
  }
}
