package anyfile

import (
	"wellspring/internal/codec/dot"
	"wellspring/internal/codec/gml"
	"wellspring/internal/codec/graphml"
	"wellspring/internal/codec/jsonfile"
)

// nestedFormats lists the formats that are made of brackets or elements.
func nestedFormats() []format {
	return []format{
		{"json", "JSON", jsonfile.Looks, jsonfile.Read},
		{"graphml", "GraphML", graphml.Looks, graphml.Read},
		{"dot", "DOT", dot.Looks, dot.Read},
		{"gml", "GML", gml.Looks, gml.Read},
	}
}
