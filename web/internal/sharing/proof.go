package sharing

// SaveProof downloads a proof about the drawing.
func (s *Sharer) SaveProof(file []byte) {
	s.shell.Host.Download(s.fileName("proof.json"), "application/json", file)
}
