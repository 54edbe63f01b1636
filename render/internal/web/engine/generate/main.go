// Generate compiles the engine, and writes it to the file that its argument names.
package main

import (
	"context"
	"log"
	"os"

	"farey/render/internal/web/engine"
)

func main() {
	log.SetFlags(0)
	if len(os.Args) != 2 {
		log.Fatal("usage: generate FILE")
	}
	e, err := engine.Load(context.Background(), nil)
	if err == nil {
		err = os.WriteFile(os.Args[1], e.Encode(), 0o666)
	}
	if err != nil {
		log.Fatal(err)
	}
}
