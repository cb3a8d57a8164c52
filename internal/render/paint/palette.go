package paint

import (
	"fmt"

	"wellspring/internal/render/geom"
)

// Colour is red, green, blue and opacity, a byte each: 0xRRGGBBAA.
type Colour uint32

// Hex is the colour as "#rrggbb", without its opacity.
func (c Colour) Hex() string { return c.CSS()[:7] }

// CSS is the colour as "#rrggbbaa".
func (c Colour) CSS() string { return fmt.Sprintf("#%08x", uint32(c)) }

// Opacity runs from 0, invisible, to 1.
func (c Colour) Opacity() float64 { return float64(c&0xff) / 0xff }

// Fade multiplies the opacity by a share from 0 to 1.
func (c Colour) Fade(share float64) Colour {
	return c&^0xff | Colour(float64(c&0xff)*share+0.5)
}

// Mix moves a share of the way, from 0 to 1, towards another colour.
func (c Colour) Mix(other Colour, share float64) Colour {
	var out Colour
	for shift := 0; shift < 32; shift += 8 {
		out |= Colour(geom.Lerp(float64(c>>shift&0xff), float64(other>>shift&0xff), share)+0.5) << shift
	}
	return out
}

// Palette is the colours of a theme.
type Palette struct {
	Paper, Panel, Ink, Muted, Line, Accent, Trouble Colour

	Edge   Colour             // edges that exist
	Met    Colour             // the part of a ring that is filled
	Unmet  Colour             // the part of a ring that is still to fill
	Demand Colour             // demand pairs
	Flow   Colour             // flow on the move
	Glow   Colour             // what a step is about, and counterparts
	Alarm  Colour             // behind demands that go short
	Inside Colour             // over the inside of a cut
	keys   [keyColours]Colour // of regions; text in Panel is legible on each
	series [7]Colour          // of paths: Okabe and Ito's set, which suits colour-blind readers
}

var lightPalette = Palette{
	Paper: 0xfbfaf7ff, Panel: 0xffffffff, Ink: 0x22262eff, Muted: 0x646b78ff,
	Line: 0xd9d7d0ff, Accent: 0x0b6bcbff, Trouble: 0xc2410cff,
	Edge: 0x7b828fff, Met: 0x4596e6ff, Unmet: 0xa9aeb8ff, Demand: 0x9c4a86ff, Flow: 0x009e73ff, Glow: 0xffe08aff, Alarm: 0xfbdccbff,
	Inside: 0xf9731618,
	keys:   [keyColours]Colour{0x00805cff, 0xb8438aff, 0xa36500ff, 0x6f4fd0ff, 0x087b96ff, 0xc9352bff, 0x68760fff, 0x6b4536ff},
	series: [7]Colour{0xe69f00ff, 0x009e73ff, 0xcc79a7ff, 0x56b4e9ff, 0xd55e00ff, 0x0072b2ff, 0x22262eff},
}

var darkPalette = Palette{
	Paper: 0x15171cff, Panel: 0x1e2128ff, Ink: 0xe6e8ecff, Muted: 0x9aa2b1ff,
	Line: 0x363b46ff, Accent: 0x62aefcff, Trouble: 0xfb923cff,
	Edge: 0x767e8eff, Met: 0x4a97e6ff, Unmet: 0x646c7cff, Demand: 0xdb9bc6ff, Flow: 0x3ddba9ff, Glow: 0xf2c94cff, Alarm: 0x6b2c2cff,
	Inside: 0xff8fa31c,
	keys:   [keyColours]Colour{0x2fc79bff, 0xee8fc4ff, 0xf0a93cff, 0xb09cffff, 0x6fdcf0ff, 0xff7b6eff, 0xbfd65aff, 0xdcc3adff},
	series: [7]Colour{0xe69f00ff, 0x1fbf92ff, 0xcc79a7ff, 0x56b4e9ff, 0xf0e442ff, 0xe8701aff, 0xe6e8ecff},
}

// Theme returns the light or the dark palette.
func Theme(dark bool) Palette {
	if dark {
		return darkPalette
	}
	return lightPalette
}

// PathColour is the colour of the i-th path.
func (p *Palette) PathColour(i int) Colour { return p.series[uint(i)%uint(len(p.series))] }

// keyColours is the number of colours that regions have, after which they repeat.
const keyColours = 8

// KeyIndex says which of the regions' colours a key has, from 0.
func KeyIndex(key int) int { return int(uint(key-1) % keyColours) }

// KeyColour is the colour of the regions with a key.
func (p *Palette) KeyColour(key int) Colour { return p.keys[KeyIndex(key)] }
