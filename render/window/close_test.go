package window

import (
	"encoding/binary"
	"io"
	"net"
	"os"
	"strconv"
	"strings"
	"time"
)

// pressCloseButton sends the window the message that a window manager would. The virtual
// display has none, and xdotool can only destroy a window, so this speaks X itself.
func (d *desk) pressCloseButton() {
	d.Helper()
	check := func(err error) {
		if err != nil {
			d.Fatal(err)
		}
	}
	server, err := net.DialTimeout("unix", "/tmp/.X11-unix/X"+strings.TrimPrefix(os.Getenv("DISPLAY"), ":"), time.Minute)
	check(err)
	defer server.Close()
	check(server.SetDeadline(time.Now().Add(time.Minute)))
	send := func(fields ...any) {
		for _, field := range fields {
			check(binary.Write(server, binary.LittleEndian, field))
		}
	}
	receive := func(length int) []byte {
		reply := make([]byte, length)
		_, err := io.ReadFull(server, reply)
		check(err)
		return reply
	}
	const protocol, internAtom, sendEvent, clientMessage = 11, 16, 25, 33
	atom := func(name string) uint32 { // of a multiple of four letters, so it needs no padding
		send([2]uint8{internAtom}, uint16(2+len(name)/4), [2]uint16{uint16(len(name))}, []byte(name))
		return binary.LittleEndian.Uint32(receive(32)[8:])
	}

	send([2]uint8{'l'}, [5]uint16{protocol})
	receive(4 * int(binary.LittleEndian.Uint16(receive(8)[6:])))
	protocols, deleteWindow := atom("WM_PROTOCOLS"), atom("WM_DELETE_WINDOW")
	window, err := strconv.ParseUint(d.window, 10, 32)
	check(err)
	send([2]uint8{sendEvent}, uint16(11), [2]uint32{uint32(window)})
	send([4]uint8{clientMessage, 32}, [7]uint32{uint32(window), protocols, deleteWindow})
	atom("WM_PROTOCOLS") // its answer shows that the message has gone out
}
