package flow

import "wellspring/internal/solver/network"

// Rough is MeasureLoosely.
func (s *Survey) Rough(d network.Demand) Reading { return s.MeasureLoosely(d) }
