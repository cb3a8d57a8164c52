package input

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

// widePage is an East Asian code page, in which most characters take two bytes.
type widePage struct {
	names  []string // the first is its label in the Encoding Standard
	common string   // characters that are frequent in the language's place names and tables
}

// The lists are model-written. They need only tell the languages apart: text that is decoded with the
// wrong page gives characters at random, and few of those are on a list.
const (
	commonHan = "一二三四五六七八九十百千中大小上下前后左右北南西京都州市村山川河江湖海港水池泉井田林森木石金土天日月光明新古高平安和成正本国人名地" +
		"工公道路口站点心部分出入用量力生化学校院所台城原野谷沙浜津松竹花青白赤黄春秋武文宁福清太永吉庄家府内外第号源管网起止目的数子宮宫寺"
	commonSimplified  = commonHan + "东广庆阳岛苏陕贵云兰乌鲁齐尔滨长沈连济郑汉昌杭深圳厦门县区镇乡厂库节线费价标称编类终电变压汇桥湾泽龙华兴义丰业农场园头关边无锡合肥德徐温"
	commonTraditional = commonHan + "臺東廣慶陽島蘇雲蘭烏長連濟漢門縣區鎮鄉廠庫節點線費價標稱編類終電變壓橋灣龍華興義豐業農場園頭關邊雄桃苗栗彰投嘉屏宜蓮澎基隆板香里國號學"
	commonJapanese    = commonHan + "東阪横屋札幌神戸仙広島岡崎沢葉潟熊鹿児縄奈良静長富岐阜愛知重賀兵庫鳥取根徳香媛佐宿渋品袋駅町県区郡橋場浄配変電線番費需要給容始終丁倉秋形茨栃群馬埼玉"
	commonKorean      = "가간강개거경계고곡공과관광교구국군권금기길김나남내노논능다단당대덕도동드라래량로류름릉리마명목무문물미민바발방배백번변보복본봉부북분비사산삼상" +
		"서석선성세소속송수순스시신아안암야양어여역연영오온요용우운울원월위유은을음의이익인일자작장전점정제조종주중지진차착창천철청초춘출충치태통파판평포표하학한합항해현호홍화흥"
)

func widePages() []widePage {
	return []widePage{
		{[]string{"Shift_JIS", "SJIS", "cp932", "Windows-31J", "x-sjis"}, commonJapanese},
		{[]string{"EUC-JP"}, commonJapanese},
		{[]string{"GB18030", "GBK", "GB2312", "cp936"}, commonSimplified},
		{[]string{"Big5", "cp950", "Big5-HKSCS"}, commonTraditional},
		{[]string{"EUC-KR", "cp949", "ks_c_5601-1987"}, commonKorean},
	}
}

// guessWidePage finds the East Asian code page in which a text has clearly the most characters that are
// common. It also reports whether the text is possible in any such page.
func guessWidePage(raw string) (page widePage, sure, possible bool) {
	const sampleSize = 1 << 16
	if len(raw) > sampleSize {
		raw = raw[:max(strings.LastIndexAny(raw[:sampleSize], "\n,;\t "), 0)]
	}
	var best, second tally
	for _, p := range widePages() {
		t := p.tally(raw)
		possible = possible || t.all > 0 && t.lone == 0
		switch {
		case t.common > best.common:
			page, best, second = p, t, best
		case t.common > second.common:
			second = t
		}
	}
	return page, 4*best.common >= best.all && best.common >= 2*second.common+2, possible
}

// tally counts the distinct characters of a text that are not ASCII, and those of them that are common.
// A lone one beside a Latin letter is counted apart, since that is what an accented letter turns into.
type tally struct{ all, common, lone int }

// tally is zero for a text that is not valid in the page.
func (p widePage) tally(raw string) (t tally) {
	text, valid := decodeWidePage(p.names[0], raw)
	if !valid {
		return t
	}
	runes, seen := []rune(" "+text+" "), map[rune]bool{}
	for i, r := range runes {
		if r < utf8.RuneSelf || seen[r] {
			continue
		}
		seen[r] = true
		t.all++
		beside := []rune{runes[i-1], runes[i+1]}
		kana := p.common == commonJapanese && r >= 'ぁ' && r <= 'ー'
		if slices.Max(beside) < utf8.RuneSelf && slices.ContainsFunc(beside, unicode.IsLetter) {
			t.lone++
		} else if kana || strings.ContainsRune(p.common, r) {
			t.common++
		}
	}
	return t
}
