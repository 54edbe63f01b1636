package kleinsail

import "sync"

// A Memo remembers what is slow to work out. It forgets everything when it grows too large,
// since an infinite sail has no end. The zero value works, and is safe for concurrent use.
type Memo[K comparable, V any] struct {
	lock   sync.Mutex
	values map[K]V
}

// Get returns the value of a key, and computes it if that is not remembered.
func (m *Memo[K, V]) Get(key K, compute func() V) V {
	const most = 50_000
	m.lock.Lock()
	value, known := m.values[key]
	m.lock.Unlock()
	if known {
		return value
	}
	value = compute()
	m.lock.Lock()
	defer m.lock.Unlock()
	if m.values == nil || len(m.values) > most {
		m.values = map[K]V{}
	}
	m.values[key] = value
	return value
}
