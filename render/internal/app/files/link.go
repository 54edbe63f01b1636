package files

import (
	"strings"

	"farey/render/internal/app/phrase"
	"farey/render/internal/app/shell"
	"farey/render/internal/flat"
	"farey/render/internal/widget"
)

// siteKey is the preference that has the site of the last link.
const siteKey = "site"

// CopyLink copies the link to the scene. It asks for the site, unless the window runs at one.
func (f *Files) CopyLink() {
	if f.Host.Site != "" {
		if err := f.copyLink(f.Host.Site); err != nil {
			f.Complain(err)
		}
		return
	}
	d := &linking{Files: f}
	d.site.Set(f.Recall(siteKey))
	f.UI.Focus(&d.site)
	f.Show(d)
}

func (f *Files) copyLink(site string) error {
	link, err := f.Doc.Scene().Link(site)
	if err != nil {
		return err
	}
	if err := f.UI.Clipboard.Write(link); err != nil {
		f.Ask("The link", phrase.Error(err)+" The link is: "+phrase.Brief(link, 800), shell.Answer{Text: "Close"})
		return nil
	}
	f.Say("Copied the link " + phrase.Brief(link, 60))
	return nil
}

// linking is the dialog that asks where a link is to lead.
type linking struct {
	*Files
	site widget.Field
}

func (*linking) Heading() (string, flat.Point) { return "Copy link", flat.Pt(520, 250) }

func (d *linking) Draw(box flat.Rect) {
	u := d.UI
	agreed := d.Confirm(&box, "Copy")
	d.Errors(&box, &d.site)
	entered := u.Field("site", &d.site, namedRow(u, &box, "Site"), "its address, which begins with https://")
	box.Min.Y += 8
	u.Paragraph(u.Small(), widget.ColumnIn(box), "A link opens this scene in a browser. "+
		"It needs a site: a copy of farey that you or a colleague have put on the web. "+
		"The command “farey web” writes one, as a folder for any home page.")
	if !agreed && !entered {
		return
	}
	site := strings.TrimSpace(d.site.Text())
	if site == "" {
		d.site.Error = "Type the address of the site."
		return
	}
	if err := d.copyLink(site); err != nil {
		d.site.Error = phrase.Error(err)
		return
	}
	d.Remember(siteKey, site)
	d.Close(d)
}
