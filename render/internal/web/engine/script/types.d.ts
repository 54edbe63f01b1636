// What the page, its worker and the program tell one another. See messages.go in package session.

/** Where the program comes from. */
interface Parts {
  count: number;
  bytes: number;
  version: string;
  /** Whether they follow in the page. Else they are files beside the script. */
  inPage: boolean;
}

/** The first message to a worker. */
interface Boot {
  script: string;
  texts: string[];
  bytes: number;
}

interface Start {
  link: string;
  figure: string;
  embedded: boolean;
  site: string;
  mac: boolean;
  memory: Record<string, string>;
  abandoned: string;
  resumed: boolean;
  notice: string;
}

interface UserEvent {
  kind: "mouse" | "wheel" | "touch" | "lift" | "cancel" | "key" | "text" | "paste" | "visit" | "expand";
  x?: number;
  y?: number;
  primary?: boolean;
  secondary?: boolean;
  finger?: number;
  deltaX?: number;
  deltaY?: number;
  deltaMode?: number;
  pinch?: boolean;
  shift?: boolean;
  alt?: boolean;
  word?: boolean;
  text?: string;
  returned?: boolean;
}

type EngineRequest =
  | { kind: "start"; start: Start }
  | { kind: "frame"; width: number; height: number; scale: number; events: UserEvent[] }
  | { kind: "file"; name: string }
  | { kind: "answer"; text: string; failed: boolean };

interface Address {
  fragment: string;
  newPlace: boolean;
}

type Box = [left: number, top: number, right: number, bottom: number];

interface State {
  title: string;
  cursor: string;
  wait: number;
  shown: boolean;
  typing: boolean;
  modal: boolean;
  fields: Box[];
  controls?: Record<string, Box | undefined>;
  address?: Address;
}

type Reply =
  | { kind: "frame"; state: State }
  | { kind: "paste" | "discard" | "expand" }
  | { kind: "download" | "upload" | "copy" | "remember" | "unsaved"; name: string; text: string }
  // These come from the worker itself.
  | { kind: "ready" }
  | { kind: "failed"; text: string };

type Bytes = Uint8Array<ArrayBuffer>;

/** A request or a reply on its way. */
interface Envelope {
  json: string;
  data: Bytes[];
}

/** The worker's script, which package engine puts before the page's. */
declare const workerSource: string;

/** The support for Go's programs, which package engine puts before the worker's script. */
declare class Go {
  importObject: WebAssembly.Imports;
  run(instance: WebAssembly.Instance): Promise<void>;
}
