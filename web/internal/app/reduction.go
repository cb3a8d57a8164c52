package app

import (
	"wellspring/internal/scene"
	"wellspring/internal/share"
)

// Reduction is the state of the reduction view.
type Reduction struct{ chain []share.Reduction }

func (a *App) settleReduction()                      {}
func (a *App) tickReduction() bool                   { return false }
func (a *App) reductionScene() *scene.Scene          { return nil }
func (a *App) resizeReduction(_, _ float64)          {}
func (a *App) decorateForReduction(*scene.Input)     {}
func (a *App) reductionChain() []share.Reduction     { return a.Reduction.chain }
func (a *App) openReduction(chain []share.Reduction) { a.Reduction.chain = chain }
func reductionDemos() []Demo                         { return nil }
