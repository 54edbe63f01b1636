package shape

// A Ref names an exact object, in the words that a scene file uses for it, such as
// "vertex A3" or "edge A0 B2". The same object has the same Ref in every view.
type Ref string
