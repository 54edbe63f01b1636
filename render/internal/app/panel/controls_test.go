package panel

import (
	"testing"

	"farey/scene"
	"farey/scene/view"
)

func TestEveryControlOfTheTableIsDrawn(t *testing.T) {
	for _, kind := range view.Kinds() {
		for _, control := range kind.Controls {
			inHead := control == view.FrameControl || control == view.TileFrameControl
			setting, _ := scene.SettingNamed(string(control))
			if controls[control] == nil && setting.Title == "" && !inHead {
				t.Errorf("the %s view has the control %q, and the panel has not", kind.View, control)
			}
		}
	}
}
