import { Bug } from "lucide-react";
import { Component, type ReactNode } from "react";
import { problemOf } from "../server/client.ts";
import { Button } from "./buttons.tsx";
import { Blank } from "./states.tsx";

interface Props {
  onUndo(): void;
  onStartOver(): void;
  children: ReactNode;
}

/** Keeps a map that cannot be drawn from leaving a blank page, which a reload would only bring back. */
export class SafetyNet extends Component<Props, { failure?: string | undefined }> {
  override state: { failure?: string | undefined } = {};

  static getDerivedStateFromError(error: unknown): { failure: string } {
    return { failure: problemOf(error).message };
  }

  override render(): ReactNode {
    const { onUndo, onStartOver, children } = this.props;
    if (this.state.failure === undefined) return children;
    const after = (action: () => void) => () => {
      action();
      this.setState({ failure: undefined });
    };
    return (
      <Blank icon={Bug} title="The studio cannot show this" text={this.state.failure}>
        <Button onClick={after(onUndo)}>Undo the last change</Button>
        <Button onClick={after(onStartOver)}>Start a new map</Button>
      </Blank>
    );
  }
}
