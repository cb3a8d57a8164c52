package algo

import "wellspring/internal/words"

// These are in package words.
var (
	Number     = words.Number
	Count      = words.Count
	Are        = words.Are
	Name       = words.Name
	DemandName = words.DemandName
	Shortfall  = words.Shortfall
	List       = words.List
	Nodes      = words.Nodes
	Set        = words.Set
	Buys       = words.Buys
	Ratio      = words.Quotient
)
