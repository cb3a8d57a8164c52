package scene

import (
	"fmt"
	"testing"

	"wellspring/internal/problem"
)

// BenchmarkFrame times what Go does for one frame of each gesture: the scene, and the path data for the canvas.
func BenchmarkFrame(b *testing.B) {
	for _, nodes := range []int{50, 750, 4000, 10_000} {
		in, frame := lattice(nodes)
		fit := fitted(in, frame)
		fit.Moving = true
		moved, next := in.Clone(), *frame
		moved.Nodes[0].X += 10
		next.Fresh = []problem.Buy{frame.Held[0]}
		for _, gesture := range []struct {
			name   string
			change func(in *Input, i int)
		}{
			{"pan", func(in *Input, i int) { in.Camera = in.Camera.Pan(float64(i%40), 0) }},
			{"zoom", func(in *Input, i int) { in.Camera = in.Camera.ZoomAt(400, 300, 1+float64(i%40)/4) }},
			{"drag", func(in *Input, i int) {
				if i%2 == 0 {
					in.Instance = moved
				}
			}},
			{"play", func(in *Input, i int) {
				in.Time = float64(i%20) / 20
				if i/20%2 == 0 {
					in.Frame = &next
				}
			}},
		} {
			b.Run(fmt.Sprintf("%s/%d", gesture.name, nodes), func(b *testing.B) {
				var builder Builder
				var data []byte
				var input Input
				b.ReportAllocs()
				for i := 0; b.Loop(); i++ {
					input = fit
					gesture.change(&input, i)
					for _, batch := range builder.Build(input).Batches {
						data = batch.AppendSVG(data[:0])
					}
				}
			})
		}
	}
}
