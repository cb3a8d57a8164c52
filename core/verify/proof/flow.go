package proof

import "slices"

// flow finds maximum flows to one sink by shortest augmenting paths. Arc a^1 is the reverse of arc a.
type flow struct {
	sink       int
	into       [][]int // by vertex: the arcs that end there
	tail, room []int   // by arc
	next       []int   // by vertex: the arc by which the last search goes on towards the sink
	queue      []int   // what that search reached
	work       int
}

func newFlow(vertices, sink int) *flow {
	return &flow{sink: sink, into: make([][]int, vertices), next: slices.Repeat([]int{none}, vertices)}
}

func (f *flow) add(tail, head, capacity int) {
	f.into[head], f.into[tail] = append(f.into[head], len(f.tail)), append(f.into[tail], len(f.tail)+1)
	f.tail, f.room = append(f.tail, tail, head), append(f.room, capacity, 0)
}

// search goes backwards from the sink until it meets a start. It returns next, which is none for
// the vertices that it has not reached.
func (f *flow) search(start int) []int {
	for _, v := range f.queue {
		f.next[v] = none
	}
	f.queue, f.next[f.sink] = append(f.queue[:0], f.sink), 0
	for i := 0; i < len(f.queue) && (start == none || f.next[start] == none); i++ {
		f.work += 1 + len(f.into[f.queue[i]])
		for _, a := range f.into[f.queue[i]] {
			if u := f.tail[a]; f.room[a] > 0 && f.next[u] == none {
				f.next[u], f.queue = a, append(f.queue, u)
			}
		}
	}
	return f.next
}

// from is the largest flow, up to enough, from a vertex other than the sink. It leaves no flow behind.
func (f *flow) from(start, enough int, spend func(work int) error) (got int, err error) {
	var used [][2]int // each an arc and an amount
	for got < enough && err == nil {
		f.work = 0
		next := f.search(start)
		err = spend(f.work)
		if next[start] == none {
			break
		}
		amount := enough - got
		for v := start; v != f.sink; v = f.tail[next[v]^1] {
			amount = min(amount, f.room[next[v]])
		}
		for v := start; v != f.sink; v = f.tail[next[v]^1] {
			f.push(next[v], amount)
			used = append(used, [2]int{next[v], amount})
		}
		got += amount
	}
	for _, u := range used {
		f.push(u[0], -u[1])
	}
	return got, err
}

func (f *flow) push(arc, amount int) {
	f.room[arc] -= amount
	f.room[arc^1] += amount
}
