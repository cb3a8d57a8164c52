package picture

import (
	"fmt"
	"slices"
	"strings"
	"unicode"
)

// accents lists the accents that TeX can set: the combining mark, the command,
// the letters that carry the accent, and the same letters bare.
var accents = []struct {
	mark, command  rune
	accented, bare string
}{
	{0x300, '`', "ÀÈÌÒÙàèìòùǸǹỲỳ", "AEIOUaeiouNnYy"},
	{0x301, '\'', "ÁÉÍÓÚÝáéíóúýĆćĹĺŃńŔŕŚśŹźǴǵ", "AEIOUYaeiouyCcLlNnRrSsZzGg"},
	{0x302, '^', "ÂÊÎÔÛâêîôûĈĉĜĝĤĥĴĵŜŝŴŵŶŷ", "AEIOUaeiouCcGgHhJjSsWwYy"},
	{0x303, '~', "ÃÑÕãñõĨĩŨũẼẽỸỹ", "ANOanoIiUuEeYy"},
	{0x304, '=', "ĀāĒēĪīŌōŪūȲȳ", "AaEeIiOoUuYy"},
	{0x306, 'u', "ĂăĔĕĞğĬĭŎŏŬŭ", "AaEeGgIiOoUu"},
	{0x307, '.', "ĊċĖėĠġİŻżȦȧȮȯ", "CcEeGgIZzAaOo"},
	{0x308, '"', "ÄËÏÖÜäëïöüÿŸ", "AEIOUaeiouyY"},
	{0x30a, 'r', "ÅåŮů", "AaUu"},
	{0x30b, 'H', "ŐőŰű", "OoUu"},
	{0x30c, 'v', "ČčĎďĚěĽľŇňŘřŠšŤťŽžǍǎǏǐǑǒǓǔǦǧǨǩǰȞȟ", "CcDdEeLlNnRrSsTtZzAaIiOoUuGgKkjHh"},
	{0x323, 'd', "ẠạẸẹỊịỌọỤụỴỵ", "AaEeIiOoUuYy"},
	{0x326, 'c', "ȘșȚț", "SsTt"},
	{0x327, 'c', "ÇçĢģĶķĻļŅņŖŗŞşŢţȨȩ", "CcGgKkLlNnRrSsTtEe"},
	{0x328, 'k', "ĄąĘęĮįŲųǪǫ", "AaEeIiUuOo"},
}

// symbols pairs characters with their TeX, in words divided by spaces: the
// character, then its code. Setting each in braces stops ligatures such as --.
const symbols = `\$\backslash$ {$\{$ }$\}$ $\$ &\& #\# %\% _\_ ^\textasciicircum ~\textasciitilde ` +
	`<$<$ >$>$ |$|$ '\textquotesingle -- ,, ` + "`\\textasciigrave " +
	`ß\ss æ\ae Æ\AE œ\oe Œ\OE ø\o Ø\O ł\l Ł\L ı\i ` +
	`–\textendash —\textemdash …\dots ‘\textquoteleft ’\textquoteright “\textquotedblleft ”\textquotedblright ` +
	`¡\textexclamdown ¿\textquestiondown §\S ¶\P °\textdegree ` +
	`€\texteuro £\pounds ¥\textyen ©\textcopyright ®\textregistered ™\texttrademark µ\textmu ·\textperiodcentered ` +
	`•\textbullet ×$\times$ ÷$\div$ ±$\pm$ −$-$ ½\textonehalf ¼\textonequarter ¾\textthreequarters ` +
	`∞$\infty$ →$\to$ ←$\gets$ ↔$\leftrightarrow$ ≤$\le$ ≥$\ge$ ≠$\ne$ ≈$\approx$ ∈$\in$ ∅$\emptyset$ ∪$\cup$ ` +
	`∩$\cap$ ⊂$\subset$ ⊆$\subseteq$ ′$'$ ″$''$ ℓ$\ell$ ★$\star$ ⁺$^+$ ⁻$^-$ ¹$^1$ ²$^2$ ³$^3$ ` +
	`₀$_0$ ₁$_1$ ₂$_2$ ₃$_3$ ₄$_4$ ₅$_5$ ₆$_6$ ₇$_7$ ₈$_8$ ₉$_9$ ` +
	`α$\alpha$ β$\beta$ γ$\gamma$ δ$\delta$ ε$\varepsilon$ ζ$\zeta$ η$\eta$ θ$\theta$ ι$\iota$ κ$\kappa$ ` +
	`λ$\lambda$ μ$\mu$ ν$\nu$ ξ$\xi$ ο$o$ π$\pi$ ρ$\rho$ σ$\sigma$ ς$\varsigma$ τ$\tau$ υ$\upsilon$ φ$\varphi$ ` +
	`χ$\chi$ ψ$\psi$ ω$\omega$ Γ$\Gamma$ Δ$\Delta$ Θ$\Theta$ Λ$\Lambda$ Ξ$\Xi$ Π$\Pi$ Σ$\Sigma$ Υ$\Upsilon$ ` +
	`Φ$\Phi$ Ψ$\Psi$ Ω$\Omega$ ΑA ΒB ΕE ΖZ ΗH ΙI ΚK ΜM ΝN ΟO ΡP ΤT ΧX`

// corkSymbols are those that only TeX's T1 fonts have.
const corkSymbols = `"\textquotedbl đ\dj Đ\DJ ð\dh Ð\DH þ\th Þ\TH ŋ\ng Ŋ\NG „\quotedblbase «\guillemotleft »\guillemotright`

// texText gives TeX, in ASCII, that sets the text as it is and runs none of it.
func texText(text string) string {
	var out []string // one entry for each character, so that a combining mark can wrap a plain letter
	for _, r := range text {
		if command, ok := combining(r); ok && len(out) > 0 && len(out[len(out)-1]) == 1 && out[len(out)-1] != " " {
			out[len(out)-1] = accent(command, out[len(out)-1])
			continue
		}
		out = append(out, texRune(r))
	}
	return strings.Join(out, "")
}

func texRune(r rune) string {
	if 'a' <= r && r <= 'z' || 'A' <= r && r <= 'Z' || '0' <= r && r <= '9' {
		return string(r)
	}
	if code, ok := lookUp(symbols, r); ok {
		return "{" + code + "}"
	}
	if code, ok := lookUp(corkSymbols, r); ok {
		return `\UseTextSymbol{T1}{` + code + "}"
	}
	for _, a := range accents {
		if i := slices.Index([]rune(a.accented), r); i >= 0 {
			return accent(a.command, a.bare[i:i+1])
		}
	}
	if ' ' <= r && r <= '~' {
		return string(r)
	}
	if unicode.IsSpace(r) {
		return " "
	}
	return fmt.Sprintf("[U+%04X]", r)
}

func lookUp(table string, r rune) (code string, ok bool) {
	for word := range strings.FieldsSeq(table) {
		if code, ok := strings.CutPrefix(word, string(r)); ok {
			return code, true
		}
	}
	return "", false
}

func combining(mark rune) (command rune, ok bool) {
	for _, a := range accents {
		if a.mark == mark {
			return a.command, true
		}
	}
	return 0, false
}

func accent(command rune, letter string) string {
	if command == 'k' { // the ogonek is in the T1 fonts only
		return `\UseTextAccent{T1}{\k}{` + letter + "}"
	}
	return `\` + string(command) + "{" + letter + "}"
}
