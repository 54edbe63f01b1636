package scene

import (
	"fmt"
	"strings"
)

// SiteFolder returns the address of the folder from which an HTML figure takes its engine, with
// a slash at its end. It is empty if the figure is to carry the engine. The address is whole, or
// leads from the figure's own, as ../farey does.
func (f Figure) SiteFolder() (string, error) {
	site, _, _ := strings.Cut(strings.TrimSpace(f.Site), "#")
	if f.Site == "" {
		return "", nil
	}
	isRelative := strings.HasPrefix(site, "/") || strings.HasPrefix(site+"/", "./") || strings.HasPrefix(site+"/", "../")
	if !isRelative && !isAddress(site) || strings.ContainsFunc(site, isNotInAddress) {
		return "", notAnAddress(f.Site)
	}
	site, _, _ = strings.Cut(site, "?")
	site = strings.TrimSuffix(site, "/index.html")
	if strings.HasSuffix(site, ".html") {
		return "", fmt.Errorf("the site %.60q is a single page, which cannot lend its engine; "+
			"name a folder that farey web wrote", site)
	}
	return strings.TrimSuffix(site, "/") + "/", nil
}

func isAddress(text string) bool {
	scheme, rest, _ := strings.Cut(text, "://")
	scheme = strings.ToLower(scheme)
	return rest != "" && (scheme == "https" || scheme == "http" || scheme == "file")
}

func isNotInAddress(r rune) bool { return r <= ' ' || strings.ContainsRune(`"<>\`, r) }

func notAnAddress(site string) error {
	return fmt.Errorf("the site %.60q is not a whole address; that begins with https:// and has no spaces", site)
}
