package steiner

import "cmp"

// entry is a vertex, an arc or another index, with a key.
type entry struct {
	key int64
	id  int32
}

func byKey(a, b entry) int { return cmp.Compare(a.key, b.key) }

// queue is a binary heap with the least key first. An id may stand in it more than once.
type queue []entry

func (q *queue) push(key int64, id int32) {
	h := append(*q, entry{})
	i := len(h) - 1
	for ; i > 0 && h[(i-1)/2].key > key; i = (i - 1) / 2 {
		h[i] = h[(i-1)/2]
	}
	h[i], *q = entry{key, id}, h
}

func (q *queue) pop() (key int64, id int32) {
	h := *q
	n := len(h) - 1
	top, last, i := h[0], h[n], 0
	for child := 1; child < n; child = 2*i + 1 {
		if child+1 < n && h[child+1].key < h[child].key {
			child++
		}
		if h[child].key >= last.key {
			break
		}
		h[i], i = h[child], child
	}
	h[i], *q = last, h[:n]
	return top.key, top.id
}
