package share

import (
	"bytes"
	"compress/flate"
	"encoding/binary"
	"fmt"
	"hash/crc32"
	"io"
	"strconv"
	"strings"

	"wellspring/internal/codec/input"
	"wellspring/internal/problem/words"
)

const (
	magic   = "ws"
	version = 1

	digits      = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz"
	blockBytes  = 8
	blockDigits = 11
)

// Looks reports whether text is meant as a link or a fragment, whole or not: it
// is one web address, or its first word has a fragment's opening.
func Looks(text string) bool {
	text = strings.Trim(text, " \t\r\n<>\"'")
	word := text
	if end := strings.IndexAny(text, " \t\r\n,;"); end >= 0 {
		word = text[:end]
	}
	if _, body, ok := split(word); ok {
		return word == text || body != "" && strings.Contains(word, "#") || len(body) > blockDigits && strings.Trim(body, digits) == ""
	}
	return word == text && (strings.HasPrefix(word, "http://") || strings.HasPrefix(word, "https://"))
}

// split finds the version and what follows it.
func split(link string) (v int, body string, ok bool) {
	link = strings.Replace(link, "%23"+magic, "#"+magic, 1)
	if _, fragment, found := strings.Cut(link, "#"); found {
		link = fragment
	}
	link, ok = strings.CutPrefix(strings.TrimSpace(link), magic)
	number, body, dotted := strings.Cut(link, ".")
	v, err := strconv.Atoi(number)
	return v, body, ok && (err == nil && v > 0 || link == "" && !dotted)
}

// seal compresses and frames the fields.
func seal(fields []byte) string {
	// A small drawing becomes a link that people pass on, so its length matters.
	// A large one is mostly saved after each edit, so the time matters.
	level := flate.BestCompression
	if len(fields) > 16<<10 {
		level = flate.BestSpeed
	}
	var body bytes.Buffer
	deflater, _ := flate.NewWriter(&body, level) // the level is valid, and a buffer takes every write
	_, _ = deflater.Write(fields)
	_ = deflater.Close()

	frame := binary.AppendUvarint(nil, uint64(body.Len()))
	frame = binary.BigEndian.AppendUint32(frame, crc32.ChecksumIEEE(body.Bytes()))
	return magic + strconv.Itoa(version) + "." + toDigits(append(frame, body.Bytes()...))
}

// unseal checks the frame of a link and inflates its fields, up to a number of bytes.
func unseal(link string, most int) ([]byte, error) {
	if len(link) > input.MaxBytes {
		return nil, input.ErrTooLarge
	}
	v, text, ok := split(link)
	switch {
	case !ok:
		return nil, ErrNoLink
	case v > version:
		return nil, ErrNewer
	}
	frame, present := fromDigits(text)
	size, head := binary.Uvarint(frame)
	switch {
	case len(frame) == 0:
		return nil, fmt.Errorf("%w; ask for the whole link, or for the file", ErrCutShort)
	case head <= 0 || size > input.MaxBytes:
		return nil, ErrDamaged
	}
	end := head + crc32.Size + int(size)
	if end > len(frame) {
		missing := (end+blockBytes-1)/blockBytes*blockDigits - present
		return nil, fmt.Errorf("%w, by %s; ask for the whole link, or for the file", ErrCutShort, words.Count(missing, "character"))
	}
	body := frame[head+crc32.Size : end]
	if crc32.ChecksumIEEE(body) != binary.BigEndian.Uint32(frame[head:]) {
		return nil, ErrDamaged
	}
	fields, err := io.ReadAll(io.LimitReader(flate.NewReader(bytes.NewReader(body)), int64(most)+1))
	switch {
	case err != nil:
		return nil, ErrDamaged
	case len(fields) > most:
		return nil, fmt.Errorf("the link, once inflated: %w", input.ErrTooLarge)
	}
	return fields, nil
}

func toDigits(frame []byte) string {
	frame = append(frame, make([]byte, -len(frame)&(blockBytes-1))...)
	text := make([]byte, len(frame)/blockBytes*blockDigits)
	for block := range len(frame) / blockBytes {
		u := binary.BigEndian.Uint64(frame[block*blockBytes:])
		for i := blockDigits - 1; i >= 0; i-- {
			text[block*blockDigits+i] = digits[u%uint64(len(digits))]
			u /= uint64(len(digits))
		}
	}
	return string(text)
}

// fromDigits decodes the whole blocks of text and counts its digits. It skips
// other characters, such as the line breaks and quote marks of an e-mail.
func fromDigits(text string) (frame []byte, count int) {
	var u uint64
	for i := range len(text) {
		digit := strings.IndexByte(digits, text[i])
		if digit < 0 {
			continue
		}
		u = u*uint64(len(digits)) + uint64(digit)
		count++
		if count%blockDigits == 0 {
			frame, u = binary.BigEndian.AppendUint64(frame, u), 0
		}
	}
	return frame, count
}
