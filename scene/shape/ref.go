package shape

// A Ref names an exact object, in the words that a scene file uses for it, such as
// "vertex s3" or "edge e1 s1". The same object has the same Ref in every view.
type Ref string

// A Fact is one line about an exact object.
type Fact struct {
	Name  string
	Value string // short, with mathematics between dollar signs
	Whole string // the value in full, as plain text to copy; empty if that is Value
}
