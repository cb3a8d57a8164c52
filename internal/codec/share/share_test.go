package share

import (
	"encoding/binary"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"wellspring/core/model"
	"wellspring/internal/codec/input"
	"wellspring/internal/codec/pack"
)

func everyField() State {
	in := model.New()
	in.Nodes = []model.Node{model.NewNode("a"), {ID: "b", Label: "Mühle", Cost: 2.5, Q: 1, P: 2, D: 3, X: -4, Y: 5.5, Placed: true}}
	in.Edges = []model.Edge{{From: 1, To: 0, Count: 2}}
	return State{
		Instance: in, Drawn: true, Algorithm: "greedy", Step: 7,
		Reductions: []Reduction{{Name: "kappa", Gadget: "the user's\ntext"}, {Name: "rooted"}},
	}
}

// version1 is everyField as a link that someone has kept. It is never to change.
const version1 = "ws1.8I03mOZG90E8cIhLSOeckc6Nz6cOcm9kK3MKH6Ton9et4NXKrXmqNPPE3kK4BsYc7S0W44ZKMNOxGIGtFcJt3OnWIS2Tz2tkBDiCa4USxfofK6L4BEGtJQW9eFgAaGCzSQpE0000JM9ALIG"

func field(tag uint64, content string) []byte {
	return append(binary.AppendUvarint(binary.AppendUvarint(nil, tag), uint64(len(content))), content...)
}

func TestRoundTrip(t *testing.T) {
	for _, s := range []State{everyField(), {Instance: model.New(), Step: -1}, {Instance: model.New()}} {
		back, err := Decode(Encode(s))
		require.NoError(t, err)
		assert.Equal(t, s, back)
	}
}

func TestVersion1AsItArrives(t *testing.T) {
	const link = "https://example.org/app/?embed#" + version1
	for _, text := range []string{
		version1, "#" + version1, link, " <" + link + ">\n", `"` + link + `".`,
		link[:60] + "\r\n> " + link[60:], strings.Replace(link, "#", "%23", 1),
	} {
		assert.True(t, Looks(text), text)
		s, err := Decode(text)
		require.NoError(t, err, text)
		assert.Equal(t, everyField(), s, text)
	}
}

func TestWhatIsNoLink(t *testing.T) {
	for _, text := range []string{"", "a b", "ws1.example.org ws2.example.org", "ws1,ws2", "https://a.example,https://b.example", "#ws list\na b"} {
		assert.False(t, Looks(text), text)
	}
	_, err := Decode("https://example.org/app/")
	assert.ErrorIs(t, err, ErrNoLink)
}

func TestEveryCutIsCalledOne(t *testing.T) {
	for size := len(magic); size < len(version1); size++ {
		_, err := Decode(version1[:size])
		require.ErrorIs(t, err, ErrCutShort, size)
	}
	_, err := Decode(version1[:len(version1)-5])
	assert.EqualError(t, err, "the link was cut short, by 5 characters; ask for the whole link, or for the file")
}

func TestAChangedCharacterIsNoticed(t *testing.T) {
	for i := len("ws1."); i < len(version1); i++ {
		changed := []byte(version1)
		changed[i] = digits[(strings.IndexByte(digits, changed[i])+1)%len(digits)]
		if s, err := Decode(string(changed)); err == nil { // it was in the padding
			require.Equal(t, everyField(), s, i)
		}
	}
	_, err := Decode(version1[:30] + "xx" + version1[32:])
	assert.ErrorIs(t, err, ErrDamaged)
}

func TestLaterVersions(t *testing.T) {
	for _, link := range []string{"ws2.anything", seal(field(tagInstance, "\x03"))} {
		_, err := Decode(link)
		assert.ErrorIs(t, err, ErrNewer)
	}
	s, err := Decode(seal(slices.Concat(field(99, "later"), field(tagInstance, string(pack.Encode(model.New()))))))
	require.NoError(t, err)
	assert.Equal(t, model.New(), s.Instance)
}

func TestRefusals(t *testing.T) {
	_, err := Decode(seal(make([]byte, input.MaxBytes+1)))
	assert.EqualError(t, err, "the link, once inflated: the input is larger than the limit of 64 MB")

	s := everyField()
	s.Reductions = make([]Reduction, MaxReductions+1)
	_, err = Decode(Encode(s))
	assert.ErrorContains(t, err, "more reductions than the limit of 100")

	s = everyField()
	s.Instance.Nodes[1].ID = "a"
	_, err = Decode(Encode(s))
	assert.EqualError(t, err, `the link's instance: node 2: id "a" is already that of node 1`)
}

// FuzzDecode tries its input as a link, and as the fields behind the checksum.
func FuzzDecode(f *testing.F) {
	fields, err := unseal(version1, input.MaxBytes)
	require.NoError(f, err)
	f.Add(fields)
	f.Add([]byte(version1))
	f.Fuzz(func(t *testing.T, data []byte) {
		_, _ = Decode(string(data))
		s, err := Unpack(data)
		if err != nil {
			return
		}
		back, err := Decode(Encode(s))
		require.NoError(t, err)
		require.Equal(t, s, back)
	})
}
