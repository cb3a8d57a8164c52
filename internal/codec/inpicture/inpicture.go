// Package inpicture keeps a link's fragment inside a picture, where viewers pass over it. In SVG it is the
// content of <metadata id="wellspring">, and in PNG that of a tEXt chunk with the keyword Wellspring.
package inpicture

import (
	"bytes"
	"encoding/binary"
	"errors"
	"hash/crc32"
	"slices"
	"strings"
)

const (
	svgOpening = `<metadata id="wellspring">`
	pngMagic   = "\x89PNG\r\n\x1a\n"
	pngOpening = "tEXtWellspring\x00"
	pngHeader  = len(pngMagic) + 25 // the signature and the IHDR chunk, which has to come first
)

// Put returns an SVG or PNG file with a fragment inside.
func Put(picture []byte, fragment string) []byte {
	if !bytes.HasPrefix(picture, []byte(pngMagic)) {
		at := bytes.IndexByte(picture, '>') + 1
		return slices.Concat(picture[:at], []byte("\n"+svgOpening+fragment+"</metadata>"), picture[at:])
	}
	body := []byte(pngOpening + fragment)
	length := binary.BigEndian.AppendUint32(nil, uint32(len(body)-len("tEXt"))) //nolint:gosec // a link is far shorter than 4 GB
	return slices.Concat(picture[:pngHeader], length, binary.BigEndian.AppendUint32(body, crc32.ChecksumIEEE(body)), picture[pngHeader:])
}

// ErrNoDrawing is the refusal of a picture that holds none.
var ErrNoDrawing = errors.New("this picture holds no drawing: it is not from Wellspring, or was exported without one, or another program has saved it since")

// FromPNG returns the fragment in a PNG file. It returns other data as it is.
func FromPNG(data []byte) ([]byte, error) {
	rest, isPNG := bytes.CutPrefix(data, []byte(pngMagic))
	if !isPNG {
		return data, nil
	}
	const frame = 12 // a chunk's length, type and checksum
	for len(rest) >= frame {
		end := min(frame+int64(binary.BigEndian.Uint32(rest)), int64(len(rest)))
		if fragment, ours := bytes.CutPrefix(rest[4:end-4], []byte(pngOpening)); ours {
			return fragment, nil // it has a checksum of its own
		}
		rest = rest[end:]
	}
	return nil, ErrNoDrawing
}

// FromSVG returns the fragment in an SVG document. An editor may have given the element other attributes, or more white space.
func FromSVG(text string) (string, error) {
	_, rest, _ := strings.Cut(text, `id="wellspring"`)
	_, rest, found := strings.Cut(rest, ">")
	if !found {
		return "", ErrNoDrawing
	}
	fragment, _, _ := strings.Cut(rest, "<")
	return strings.TrimSpace(fragment), nil
}
