package input_test

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"wellspring/web/internal/input"
)

func TestKeyName(t *testing.T) {
	for _, c := range [][3]string{
		{"я", "KeyZ", "z"}, {"Я", "KeyZ", "z"}, {"ζ", "KeyZ", "z"}, {"ю", "Period", "."}, {"๑", "Digit2", "2"},
		{"z", "KeyY", "z"}, {"é", "Digit2", "é"}, {"ж", "Semicolon", "ж"}, {"Enter", "Enter", "Enter"}, {"", "", ""},
	} {
		assert.Equal(t, c[2], input.KeyName(c[0], c[1]), c)
	}
}
