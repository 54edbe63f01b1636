package mesh

import (
	"bytes"
	"encoding/binary"
	"encoding/json"
	"errors"
	"image/color"
	"math"
	"slices"

	"github.com/go-gl/mathgl/mgl64"
)

// The parts of glTF 2.0 that are written.
type (
	gltf struct {
		Asset       gltfAsset      `json:"asset"`
		Scene       int            `json:"scene"`
		Scenes      []gltfScene    `json:"scenes"`
		Nodes       []gltfNode     `json:"nodes"`
		Meshes      []gltfMesh     `json:"meshes"`
		Materials   []gltfMaterial `json:"materials"`
		Accessors   []gltfAccessor `json:"accessors"`
		BufferViews []gltfView     `json:"bufferViews"`
		Buffers     []gltfBuffer   `json:"buffers"`

		data []byte
	}
	gltfAsset struct {
		Version   string `json:"version"`
		Generator string `json:"generator"`
	}
	gltfScene struct {
		Nodes []int `json:"nodes"`
	}
	gltfNode struct {
		Name     string      `json:"name"`
		Mesh     *int        `json:"mesh,omitempty"`
		Children []int       `json:"children,omitempty"`
		Rotation *mgl64.Vec4 `json:"rotation,omitempty"`
	}
	gltfMesh struct {
		Name       string          `json:"name"`
		Primitives []gltfPrimitive `json:"primitives"`
	}
	gltfPrimitive struct {
		Attributes map[string]int `json:"attributes"`
		Indices    int            `json:"indices"`
		Material   int            `json:"material"`
	}
	gltfMaterial struct {
		Name        string      `json:"name"`
		Surface     gltfSurface `json:"pbrMetallicRoughness"`
		Glow        [3]float64  `json:"emissiveFactor"`
		AlphaMode   string      `json:"alphaMode"`
		DoubleSided bool        `json:"doubleSided"`
	}
	gltfSurface struct {
		Color     [4]float64 `json:"baseColorFactor"`
		Metallic  float64    `json:"metallicFactor"`
		Roughness float64    `json:"roughnessFactor"`
	}
	gltfAccessor struct {
		View      int       `json:"bufferView"`
		Component int       `json:"componentType"`
		Count     int       `json:"count"`
		Type      string    `json:"type"`
		Min       []float64 `json:"min,omitempty"`
		Max       []float64 `json:"max,omitempty"`
	}
	gltfView struct {
		Buffer int `json:"buffer"`
		Offset int `json:"byteOffset"`
		Length int `json:"byteLength"`
		Target int `json:"target"`
	}
	gltfBuffer struct {
		Length int `json:"byteLength"`
	}
)

// OpenGL's numbers for the types of components and the targets of buffers.
const (
	glUnsignedInt = 5125
	glFloat       = 5126
	glVertices    = 34962
	glIndices     = 34963
)

// GLB returns surfaces as binary glTF, with one node for each name. The pose takes them to glTF's
// axes, where y is up and the front faces z.
func GLB(title string, surfaces []*Surface, pose mgl64.Mat3) ([]byte, error) {
	if len(surfaces) == 0 {
		return nil, errors.New("the mesh would be empty; choose other layers")
	}
	turn := mgl64.Mat4ToQuat(pose.Mat4()).Normalize()
	g := &gltf{
		Asset:  gltfAsset{Version: "2.0", Generator: "farey"},
		Scenes: []gltfScene{{Nodes: []int{0}}},
		Nodes:  []gltfNode{{Name: title, Rotation: new(turn.V.Vec4(turn.W))}},
	}
	for _, p := range surfaces {
		g.add(p)
	}
	g.Buffers = []gltfBuffer{{len(g.data)}}
	text, err := json.Marshal(g)
	if err != nil {
		return nil, err
	}
	text = append(text, bytes.Repeat([]byte(" "), -len(text)&3)...)
	size := func(n int) []byte { return binary.LittleEndian.AppendUint32(nil, uint32(n)) }
	return slices.Concat([]byte("glTF"), size(2), size(28+len(text)+len(g.data)),
		size(len(text)), []byte("JSON"), text,
		size(len(g.data)), []byte("BIN\x00"), g.data), nil
}

func (g *gltf) add(p *Surface) {
	i := slices.IndexFunc(g.Meshes, func(m gltfMesh) bool { return m.Name == p.name })
	if i < 0 {
		i = len(g.Meshes)
		g.Meshes = append(g.Meshes, gltfMesh{Name: p.name})
		g.Nodes[0].Children = append(g.Nodes[0].Children, len(g.Nodes))
		g.Nodes = append(g.Nodes, gltfNode{Name: p.name, Mesh: new(i)})
	}
	vectors := gltfAccessor{Component: glFloat, Count: len(p.points), Type: "VEC3"}
	bounded := vectors
	low, high := bounds(p.points)
	for k := range 3 {
		bounded.Min = append(bounded.Min, float64(float32(low[k])))
		bounded.Max = append(bounded.Max, float64(float32(high[k])))
	}
	scalars := gltfAccessor{Component: glUnsignedInt, Count: len(p.indices), Type: "SCALAR"}
	indices, _ := binary.Append(nil, binary.LittleEndian, p.indices) // integers have a fixed size
	g.Meshes[i].Primitives = append(g.Meshes[i].Primitives, gltfPrimitive{
		Attributes: map[string]int{
			"POSITION": g.store(bounded, glVertices, appendFloats(nil, p.points...)),
			"NORMAL":   g.store(vectors, glVertices, appendFloats(nil, p.normals...)),
		},
		Indices:  g.store(scalars, glIndices, indices),
		Material: len(g.Materials),
	})
	g.Materials = append(g.Materials, material(p.name, p.color))
}

// store appends data to the buffer, and returns the number of its accessor.
func (g *gltf) store(a gltfAccessor, target int, data []byte) int {
	a.View = len(g.BufferViews)
	g.BufferViews = append(g.BufferViews, gltfView{Offset: len(g.data), Length: len(data), Target: target})
	g.data = append(g.data, data...)
	g.Accessors = append(g.Accessors, a)
	return len(g.Accessors) - 1
}

// material returns a matt surface. It glows a little, so that faces turned from a viewer's lamp
// keep their hue, as they do in the window.
func material(name string, c color.NRGBA) gltfMaterial {
	const glow = 0.25
	m := gltfMaterial{Name: name, Surface: gltfSurface{Roughness: 0.9}, AlphaMode: "OPAQUE", DoubleSided: true}
	for k, x := range [3]uint8{c.R, c.G, c.B} {
		m.Surface.Color[k] = linear(x)
		m.Glow[k] = glow * linear(x)
	}
	m.Surface.Color[3] = float64(c.A) / 255
	if c.A < 255 {
		m.AlphaMode = "BLEND"
	}
	return m
}

// linear undoes the curve of sRGB.
func linear(channel uint8) float64 {
	x := float64(channel) / 255
	if x <= 0.04045 {
		return x / 12.92
	}
	return min(math.Pow((x+0.055)/1.055, 2.4), 1)
}

// bounds returns the corners of the box around some points.
func bounds(points []mgl64.Vec3) (low, high mgl64.Vec3) {
	low, high = points[0], points[0]
	for _, p := range points {
		for k, x := range p {
			low[k], high[k] = min(low[k], x), max(high[k], x)
		}
	}
	return low, high
}
