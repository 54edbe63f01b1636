/** The keys of a scene that the tests look at. */
interface Scene {
  input?: string;
  step?: string;
  selection?: string[];
  cameras?: { polyhedron?: { zoom?: number; angles?: { azimuth: number } } };
  projection?: { zoom?: string };
  texts?: { text: string }[];
}

interface Window {
  worker?: Worker;
  /** This one gets no message, as if its work had no end. */
  stuck?: Worker;
  /** The engine is spared the naming of its controls. */
  measuring?: boolean;
  /** What the engine has said last. */
  lastState?: State;
  /** When it first showed a scene. */
  shownAt?: number;
  /** A text that became a script would set it. */
  ran?: boolean;
}
