import { Component, type ReactNode } from "react";
import { COMMON } from "../../locale/pane/common";
import type { Translate } from "../context";
import { Notice } from "./Notice";

interface BoundaryProps {
  readonly t: Translate;
  /** The children are tried again when this changes. */
  readonly retryOn: unknown;
  readonly children: ReactNode;
}

/** A fault in one view leaves the others, and the form, in use. */
export class Boundary extends Component<BoundaryProps, { detail?: string }> {
  override state: { detail?: string } = {};

  static getDerivedStateFromError(error: unknown): { detail: string } {
    return { detail: String(error) };
  }

  override componentDidUpdate({ retryOn }: BoundaryProps): void {
    if (this.state.detail && retryOn !== this.props.retryOn) this.setState({ detail: undefined });
  }

  override render(): ReactNode {
    const { detail } = this.state;
    return detail ? <Notice tone="error">{this.props.t(COMMON.broken, { detail })}</Notice> : this.props.children;
  }
}
