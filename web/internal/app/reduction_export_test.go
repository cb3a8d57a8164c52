package app

import "wellspring/internal/reduction"

// Lit names what glows on a side.
func (a *App) Lit(side reduction.Side) (names []string) {
	for t := range a.lit(side) {
		names = append(names, nameIn(a.On(side), t))
	}
	return names
}
