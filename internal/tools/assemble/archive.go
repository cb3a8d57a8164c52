package assemble

import (
	"archive/tar"
	"archive/zip"
	"bytes"
	"compress/gzip"
	"context"
	"crypto/sha256"
	"encoding/json"
	"fmt"
	"io/fs"
	"maps"
	"slices"
	"time"

	"wellspring/internal/site"
)

// Platforms lists what a release is made for.
func Platforms() []Platform {
	return []Platform{
		{"linux", "amd64"}, {"linux", "arm64"},
		{"darwin", "amd64"}, {"darwin", "arm64"},
		{"windows", "amd64"},
	}
}

// fileDate is the date of every file in an archive, so that a release can be made again byte for byte.
var fileDate = time.Date(2000, time.January, 1, 0, 0, 0, 0, time.UTC)

// Archives returns a release by file name: the command for each platform with
// its licences, the site, its ES module for npm, and a list of their checksums.
func (p Project) Archives(ctx context.Context, files site.Files, version string, platforms []Platform) (map[string][]byte, error) {
	siteZip, err := zipOf(files, "")
	if err != nil {
		return nil, err
	}
	module, err := npmPackage(files)
	if err != nil {
		return nil, err
	}
	archives := map[string][]byte{"wellspring-site.zip": siteZip, "wellspring-npm.tgz": module}
	for _, on := range platforms {
		program, err := p.Command(ctx, on, files, version)
		if err != nil {
			return nil, err
		}
		notices, err := p.notices(ctx, build{on, commandPackage}, build{Browser, PagePackage})
		if err != nil {
			return nil, err
		}
		pack, ending := tarOf, "tar.gz"
		if on.OS == "windows" {
			pack, ending = zipOf, "zip"
		}
		name := fmt.Sprintf("wellspring-%s-%s.%s", on.OS, on.Arch, ending)
		archives[name], err = pack(site.Files{on.Program(): program, noticesName: notices}, on.Program())
		if err != nil {
			return nil, err
		}
	}
	var sums []byte
	for _, name := range slices.Sorted(maps.Keys(archives)) {
		sums = fmt.Appendf(sums, "%x  %s\n", sha256.Sum256(archives[name]), name)
	}
	archives["SHA256SUMS"] = sums
	return archives, nil
}

// npmPackage packs the site's ES module as npm does: the files that its package.json lists, in a folder "package".
func npmPackage(files site.Files) ([]byte, error) {
	var manifest struct{ Files []string }
	if err := json.Unmarshal(files["package.json"], &manifest); err != nil {
		return nil, fmt.Errorf("package.json: %w", err)
	}
	listed := site.Files{}
	for _, name := range append(manifest.Files, "package.json") {
		listed["package/"+name] = files[name]
	}
	return tarOf(listed, "")
}

func modeOf(name, program string) fs.FileMode {
	if name == program {
		return 0o755
	}
	return 0o644
}

// tarOf packs the files as a gzipped tar, in which only the file named by program is executable.
func tarOf(files site.Files, program string) ([]byte, error) {
	var out bytes.Buffer
	w := tar.NewWriter(&out)
	for _, name := range slices.Sorted(maps.Keys(files)) {
		header := tar.Header{Name: name, Size: int64(len(files[name])), Mode: int64(modeOf(name, program)), ModTime: fileDate}
		if err := w.WriteHeader(&header); err != nil {
			return nil, err
		}
		if _, err := w.Write(files[name]); err != nil {
			return nil, err
		}
	}
	err := w.Close()
	return site.Gzip(out.Bytes(), gzip.DefaultCompression), err
}

// zipOf packs the files as a zip, in which only the file named by program is executable.
func zipOf(files site.Files, program string) ([]byte, error) {
	var out bytes.Buffer
	w := zip.NewWriter(&out)
	for _, name := range slices.Sorted(maps.Keys(files)) {
		header := zip.FileHeader{Name: name, Method: zip.Deflate, Modified: fileDate}
		header.SetMode(modeOf(name, program))
		entry, err := w.CreateHeader(&header)
		if err != nil {
			return nil, err
		}
		if _, err := entry.Write(files[name]); err != nil {
			return nil, err
		}
	}
	err := w.Close()
	return out.Bytes(), err
}
