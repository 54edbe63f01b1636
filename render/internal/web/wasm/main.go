//go:build js && wasm

// Wasm is the engine's program: the window's content for a browser. It runs in a
// worker, and connects a session to the script worker.js.
package main

import (
	"encoding/json"
	"runtime/debug"
	"syscall/js"
	"time"

	"farey/render/internal/web/engine"
	"farey/render/internal/web/session"
)

// slice is how long slow work may run before the page is heard.
const slice = 15 * time.Millisecond

// A message is a request with its bytes.
type message struct {
	session.Request
	data []byte
}

// A worker is the [session.Page] behind the script of a worker.
type worker struct {
	script   js.Value
	requests chan message
	answers  chan session.Request
	heard    time.Time     // when the script last had its turn
	turn     chan struct{} // is closed after its next one; nil if nobody waits for that
	endTurn  js.Func
}

func main() {
	debug.SetGCPercent(200)
	w := &worker{
		script:   js.Global().Get("fareyWorker"),
		requests: make(chan message),
		answers:  make(chan session.Request, 1),
	}
	w.endTurn = js.FuncOf(func(js.Value, []js.Value) any {
		w.heard = time.Now()
		close(w.turn)
		w.turn = nil
		return nil
	})
	engine.Use(w.ownEngine)
	w.script.Call("listen", js.FuncOf(w.receive))

	s := session.New(w, (<-w.requests).Start)
	for m := range w.requests {
		if m.Kind == "file" {
			s.Open(m.Name, m.data)
		} else {
			s.Frame(m.Request)
		}
	}
}

// receive is called by the script with a request's JSON, and its bytes. It must not wait.
func (w *worker) receive(_ js.Value, arguments []js.Value) any {
	m := message{data: bytesOf(arguments[1])}
	if err := json.Unmarshal([]byte(arguments[0].String()), &m.Request); err != nil {
		panic(err) // the script and the program are built together
	}
	w.heard = time.Now()
	if m.Kind == "answer" {
		w.answers <- m.Request
	} else {
		go func() { w.requests <- m }() // goroutines that wait to send keep their order
	}
	return nil
}

func bytesOf(array js.Value) []byte {
	data := make([]byte, array.Length())
	js.CopyBytesToGo(data, array)
	return data
}

func (w *worker) Send(r session.Reply, data ...[]byte) {
	text, err := json.Marshal(r)
	if err != nil {
		panic(err) // it has only texts and finite numbers
	}
	arguments := []any{string(text)}
	for _, piece := range data {
		array := js.Global().Get("Uint8Array").New(len(piece))
		js.CopyBytesToJS(array, piece)
		arguments = append(arguments, array)
	}
	w.script.Call("send", arguments...)
}

func (w *worker) Ask(r session.Reply) session.Request {
	w.Send(r)
	return <-w.answers
}

// Yield is needed since all goroutines share one thread, which the script gets only when all of them wait.
func (w *worker) Yield() {
	if time.Since(w.heard) < slice {
		return
	}
	if w.turn == nil {
		w.turn = make(chan struct{})
		w.script.Call("afterMessages", w.endTurn)
	}
	<-w.turn
}

// ownEngine returns the engine that is running, for the figures that are to carry it.
func (w *worker) ownEngine() engine.Engine {
	return engine.Engine{Script: w.script.Get("script").String(), Program: bytesOf(w.script.Get("program"))}
}
