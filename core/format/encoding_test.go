package format_test

import (
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/japanese"
	"golang.org/x/text/encoding/korean"
	"golang.org/x/text/encoding/simplifiedchinese"
	"golang.org/x/text/encoding/traditionalchinese"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"

	"wellspring/core/format"
)

func encode(t *testing.T, text string, e encoding.Encoding) []byte {
	data, err := e.NewEncoder().Bytes([]byte(text))
	require.NoError(t, err)
	return data
}

func TestSamplesInOtherEncodingsAndLineEnds(t *testing.T) {
	files, err := filepath.Glob("testdata/samples/*")
	require.NoError(t, err)
	require.NotEmpty(t, files)
	for _, file := range files {
		clean := strings.NewReplacer("\ufeff", "", "\r", "", "∞", "inf").Replace(string(readFile(t, file)))
		want := read(t, readFile(t, file))
		for _, e := range []encoding.Encoding{
			unicode.UTF8, unicode.UTF8BOM, charmap.Windows1252,
			unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), unicode.UTF16(unicode.BigEndian, unicode.UseBOM),
			unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM), utf32.UTF32(utf32.LittleEndian, utf32.UseBOM),
		} {
			for _, end := range []string{"\n", "\r\n", "\r"} {
				assert.Equal(t, want, read(t, encode(t, strings.ReplaceAll(clean, "\n", end), e)), "%s in %v with %q", file, e, end)
			}
		}
	}
}

func TestAGuessedCodePageIsNamed(t *testing.T) {
	for _, c := range []struct {
		page       encoding.Encoding
		name, text string
	}{
		{charmap.Windows1252, "Windows-1252", "Größe 5 m² © Café"},
		{charmap.Windows1250, "Windows-1250", "Łódź Żółć"},
		{charmap.Windows1251, "Windows-1251", "Тверь"},
		{charmap.Macintosh, "Mac Roman", "Mühle Genève"},
		{charmap.CodePage850, "code page 850", "Zürich Köln"},
		{japanese.ShiftJIS, "Shift_JIS", "東京のポンプ場 表"},
		{japanese.EUCJP, "EUC-JP", "横浜 第一浄水場"},
		{simplifiedchinese.GBK, "GB18030", "北京 广州 水厂"},
		{traditionalchinese.Big5, "Big5", "臺北 高雄 淨水廠"},
		{korean.EUCKR, "EUC-KR", "서울 부산 정수장"},
	} {
		in, report, err := format.Read(encode(t, "id,label\na,"+c.text, c.page))
		require.NoError(t, err, c.name)
		assert.Equal(t, c.text, in.Nodes[0].Label)
		assert.Contains(t, report.Notes[len(report.Notes)-1], "was read as "+c.name)
	}
}

func TestADeclaredEncodingIsFollowed(t *testing.T) {
	const file = `<?xml version="1.0" encoding="windows-1253"?><graphml><graph><node id="Αθήνα"/></graph></graphml>`
	assert.Equal(t, "Αθήνα", read(t, encode(t, file, charmap.Windows1253)).Nodes[0].ID)
	const short = `<?xml version="1.0" encoding="Shift_JIS"?><graphml><graph><node id="函館"/></graph></graphml>`
	assert.Equal(t, "函館", read(t, encode(t, short, japanese.ShiftJIS)).Nodes[0].ID)
}

func TestBytesThatAreNoText(t *testing.T) {
	for data, want := range map[string]string{
		string(encode(t, "from,to\n函館,x\n", japanese.ShiftJIS)):   "line 2, column 1: the text is not valid UTF-8, and its encoding cannot be told",
		"from,to\nZürich,Gen\xe8ve\n":                             "line 2, column 11: the text is not valid UTF-8",
		"from,to\nZürich,Z\xc3":                                   "ends in the middle of a character",
		"\xff\xfea\x00b":                                          "the file is UTF-16 and ends in the middle of a character",
		"<?xml version='1.0' encoding='tis-620'?><a>\xb1\xb1</a>": `the encoding "tis-620" is not supported`,
		"<?xml version='1.0' encoding='gbk'?><a>\xb1</a>":         "line 1, column 40: the text is not valid GB18030",
		"from,to\na\x00,b\n":                                      "line 2, column 2: a zero byte",
		"PK\x03\x04":                                              "the archive is damaged or cut off",
		"\x1f\x8b\x08":                                            "compressed with gzip",
	} {
		_, _, err := format.Read([]byte(data))
		assert.ErrorContains(t, err, want)
	}
}

// A table or a text that is cut between two rows is a smaller valid file, so
// only the formats that close are tried.
func TestAFileThatIsCutOffIsRefused(t *testing.T) {
	in := read(t, readFile(t, "testdata/v1/augmentation.json"))
	for _, writer := range []string{"json", "graphml", "gml", "dot", "link"} {
		data, _, err := writers()[writer](in)
		require.NoError(t, err)
		for size := 60; size < len(strings.TrimSpace(string(data))); size++ {
			_, _, err := format.Read(data[:size])
			require.Error(t, err, "%s", data[:size])
			require.Regexp(t, "cut off|cut short", err.Error(), "%s", data[:size])
		}
	}
}
