package panel

import (
	"fmt"
	"slices"
	"strings"

	"farey/render/internal/widget"
	"farey/scene"
	"farey/scene/view"
)

// plain draws a control that is one of the scene's settings, in the form that suits its values.
func (f form) plain(control view.Control) {
	setting, _ := scene.SettingNamed(string(control))
	switch {
	case setting.Title == "":
	case setting.IsShare():
		f.share(setting)
	case setting.Choices() != nil:
		f.choice(setting)
	default:
		f.typed(setting.Title, setting.Usual, setting)
	}
}

func (f form) value(setting scene.Setting) string {
	return f.pane.Subject.Value(f.scene(), f.pane.Kind, setting)
}

func (f form) share(setting scene.Setting) {
	now, _ := scene.ParseNumber(f.value(setting))
	f.slider(setting.Title, now, func(s *scene.Scene, x float64) { setting.Set(s, fmt.Sprint(x)) })
}

func (f form) choice(setting scene.Setting) {
	choices := setting.Choices()
	var options []widget.Button
	for _, text := range choices {
		if strings.Contains(text, "=") {
			text = "$" + text + "$"
		}
		options = append(options, widget.Button{Text: text})
	}
	clicked := f.sh.UI.Choice(f.named(setting.Title), slices.Index(choices, f.value(setting)), options...)
	if clicked >= 0 {
		f.sh.Doc.Edit(func(s *scene.Scene) { setting.Set(s, choices[clicked]) })
	}
}

// typed is a field for a setting. Left empty, it has the default, which the prompt describes.
func (f form) typed(title, prompt string, setting scene.Setting) {
	f.setting(title, setting.Text(f.scene()), prompt, func(s *scene.Scene, text string) error {
		if text == "" {
			setting.Reset(s)
			return nil
		}
		return setting.Set(s, text)
	})
}
