package scene

// Colour is red, green, blue and opacity, a byte each: 0xRRGGBBAA.
type Colour uint32

// Hex is the colour as "#rrggbb", without its opacity.
func (c Colour) Hex() string { return c.CSS()[:7] }

// CSS is the colour as "#rrggbbaa".
func (c Colour) CSS() string {
	text := [9]byte{'#'}
	for i := range 8 {
		text[8-i] = "0123456789abcdef"[c>>(4*i)&15]
	}
	return string(text[:])
}

// Opacity runs from 0, invisible, to 1.
func (c Colour) Opacity() float64 { return float64(c&0xff) / 0xff }

// fade multiplies the opacity by a share from 0 to 1.
func (c Colour) fade(share float64) Colour {
	return c&^0xff | Colour(float64(c&0xff)*share+0.5)
}

// mix moves a share of the way, from 0 to 1, towards another colour.
func (c Colour) mix(other Colour, share float64) Colour {
	var out Colour
	for shift := 0; shift < 32; shift += 8 {
		out |= Colour(lerp(float64(c>>shift&0xff), float64(other>>shift&0xff), share)+0.5) << shift
	}
	return out
}

// Palette is the colours of a theme.
type Palette struct {
	Paper, Panel, Ink, Muted, Line, Accent, Trouble Colour

	edge   Colour    // edges that exist
	met    Colour    // the part of a ring that is filled
	unmet  Colour    // the part of a ring that is still to fill
	demand Colour    // demand pairs
	flow   Colour    // flow on the move
	glow   Colour    // what a step is about, and counterparts
	alarm  Colour    // behind demands that go short
	inside Colour    // over the inside of a cut
	tints  [4]Colour // regions
	series [7]Colour // after Okabe and Ito: told apart under colour blindness
}

var lightPalette = Palette{
	Paper: 0xfbfaf7ff, Panel: 0xffffffff, Ink: 0x22262eff, Muted: 0x646b78ff,
	Line: 0xd9d7d0ff, Accent: 0x0b6bcbff, Trouble: 0xc2410cff,
	edge: 0x7b828fff, met: 0x4596e6ff, unmet: 0xa9aeb8ff, demand: 0x9c4a86ff, flow: 0x009e73ff, glow: 0xffe08aff, alarm: 0xfbdccbff,
	inside: 0xf9731618, tints: [4]Colour{0x009e73ff, 0xcc79a7ff, 0xe69f00ff, 0x56b4e9ff},
	series: [7]Colour{0xe69f00ff, 0x009e73ff, 0xcc79a7ff, 0x56b4e9ff, 0xd55e00ff, 0x0072b2ff, 0x22262eff},
}

var darkPalette = Palette{
	Paper: 0x15171cff, Panel: 0x1e2128ff, Ink: 0xe6e8ecff, Muted: 0x9aa2b1ff,
	Line: 0x363b46ff, Accent: 0x62aefcff, Trouble: 0xfb923cff,
	edge: 0x767e8eff, met: 0x4a97e6ff, unmet: 0x646c7cff, demand: 0xdb9bc6ff, flow: 0x3ddba9ff, glow: 0xf2c94cff, alarm: 0x6b2c2cff,
	inside: 0xff8fa31c, tints: [4]Colour{0x1fbf92ff, 0xcc79a7ff, 0x56b4e9ff, 0xa78bfaff},
	series: [7]Colour{0xe69f00ff, 0x1fbf92ff, 0xcc79a7ff, 0x56b4e9ff, 0xf0e442ff, 0xe8701aff, 0xe6e8ecff},
}

// Theme returns the light or the dark palette.
func Theme(dark bool) Palette {
	if dark {
		return darkPalette
	}
	return lightPalette
}

// nth is the colour of the i-th path.
func (p *Palette) nth(i int) Colour { return p.series[uint(i)%uint(len(p.series))] }

// PathColour is the colour of Frame.Paths[i], as "#rrggbb".
func PathColour(i int, dark bool) string {
	p := Theme(dark)
	return p.nth(i).Hex()
}
