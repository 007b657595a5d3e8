// What the server sends, as docs/reference/web-protocol.md describes, and what TypeScript's own library lacks.

type Action = "open" | "join" | "headphones" | "next" | "rate" | "compare" | "stop" | "erase";
type Axis = 0 | 1;
type Values = [number, number];
/** Seconds in the clip, both values, and the browser's clock in milliseconds. */
type Rating = [number, number, number, number];
type InterruptionKind = "pause" | "hidden" | "stall";
type Verdict = "a" | "b" | "both" | "neither";

interface Scale {
  mode: "ranktrace" | "bounded" | "binary" | "two-dimensional";
  dimensions: { name: string; definition: string; low: string; high: string }[];
  low: number;
  high: number;
}

interface Question {
  text: string;
  type: "likert" | "slider" | "number" | "choice" | "multiple-choice" | "text";
  labels: string[];
  low: number;
  high: number;
  required: boolean;
}

interface PageBase { title: string; code?: string; steps?: number }
interface StepBase extends PageBase { words: string; step: number }
interface ConsentPage extends PageBase {
  page: "consent"; asksConsent: boolean; statements: string[]; words: string; html?: string;
}
interface InstructionsPage extends StepBase { page: "instructions" }
interface BreakPage extends StepBase { page: "break"; seconds: number }
interface QuestionnairePage extends StepBase { page: "questionnaire"; questions: Question[] }
interface RatingPage extends StepBase, Scale {
  page: "rating"; practice: boolean; duration: number; reached: number;
  stored: number; storedInterruptions: number; history: [number, number, number][];
}
interface ComparePage extends StepBase {
  page: "compare"; question: number; dimension: "tension" | "arousal" | "valence"; pair: number; pairs?: number;
}
interface FinishedPage extends PageBase {
  page: "finished"; words: string; completionCode?: string; returnAddress?: string;
}
interface PlainPage extends PageBase { page: "name" | "headphones" | "stopped" | "erased" }
type Page = ConsentPage | InstructionsPage | BreakPage | QuestionnairePage | RatingPage | ComparePage | FinishedPage
  | PlainPage;

/** What the server has yet to confirm of one trace. */
interface Unconfirmed {
  step: number; first: number; firstInterruption: number; reached: number; finished: boolean; resumed: boolean;
  ratings: Rating[]; interruptions: { time: number; kind: InterruptionKind }[];
}

/** How a page hands over to the next. */
interface Flow {
  /** Calls the server, and shows the page that it returns. */
  send(action: Action, fields?: object): Promise<void>;
  /** Shows the page once it has arrived, or why it did not. */
  follow(page: Promise<Page>): Promise<void>;
  /** Aborted when the page is left. */
  signal: AbortSignal;
}

interface HTMLVideoElement {
  requestVideoFrameCallback?(callback: (now: number, frame: { mediaTime: number }) => void): number;
}
interface WheelEvent { wheelDeltaX?: number; wheelDeltaY?: number }
interface Navigator { requestMIDIAccess?(): Promise<{ inputs: Map<string, EventTarget & { open(): void }> }> }
