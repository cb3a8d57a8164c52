package store

import "encoding/json"

const settingsKey = "wellspring.settings"

// Settings are a person's preferences, stored as JSON under "wellspring.settings".
type Settings struct {
	Theme string `json:"theme,omitempty"` // "light" or "dark"; anything else follows the system
	Snap  bool   `json:"snap,omitempty"`
}

// Settings returns the stored preferences, or the defaults where they are missing or damaged.
func (s *Store) Settings() Settings {
	var settings Settings
	if raw, _ := s.local.Get(settingsKey); json.Unmarshal([]byte(raw), &settings) != nil {
		return Settings{}
	}
	return settings
}

// SaveSettings stores the preferences. If the backend refuses, they last as long as the page.
func (s *Store) SaveSettings(settings Settings) {
	if raw, err := json.Marshal(settings); err == nil {
		_ = s.local.Set(settingsKey, string(raw))
	}
}
